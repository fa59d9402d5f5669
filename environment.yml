# The tools and libraries that ./build.sh takes from conda-forge when it cannot use apt. It installs only those that
# the command needs and the computer lacks, into build/env. The table .tools/packages.txt says which is for what.
name: cfscope
channels:
  - conda-forge
  - nodefaults
dependencies:
  # The command
  - gxx=16.2
  - binutils=2
  - cmake=4.4
  - ninja=1.13
  - curl=8
  - gmp=6.3.0
  - utfcpp=4.0.8
  - nlohmann_json=3.12.0
  - cli11=2.7.2
  # The interface
  - font-inter=4.1
  - font-ttf-dejavu=2.37
  - fonttools=4.67
  # The page
  - emscripten=3.1.58
  - nodejs=26.10
  - esbuild=0.28
  # The desktop program. macOS needs Pango in place of GTK.
  - pkg-config=0.29
  - gtk3=3.24
  - pango=1.58
  - glib=2
  - expat=2
  - zlib=1.3
  - liblzma-devel=5.8
  - xorg-xorgproto=2025.1
  # The tests
  - git=2
  - gtest=1.18
  - mpfr=4.2
  - pari=2.17
  - sympy=1.14
  - unzip=6.0
  - firefox=157
  - alsa-lib=1.2
  - xdotool=4
  - xclip=0.13
  - imagemagick=7.1
  - procps-ng=4.0
  - actionlint=1.7.12

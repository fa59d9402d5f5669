#!/usr/bin/env bash
# Runs the fuzzers, one to a core, from a corpus made of the tests' own cases. Arguments go to libFuzzer.
set -eo pipefail
cd "$(dirname "$0")/../.."

seed_corpus() {
  local corpus=$2
  case $1 in
    lesson) cp app/model/lesson/course/*.lesson tests/golden/*.{lesson,hand-in.txt} "$corpus" ;;
    link) tail -n +2 tests/golden/links.tsv | cut -f1 | split -l1 - "$corpus/seed" ;;
    keys) tail -qn +2 tests/cases/{arithmetic,functions}.tsv | cut -f1 | sed 's/$/@0123456789/' | split -l1 - "$corpus/seed" ;;
    *) tail -qn +2 tests/cases/{arithmetic,functions,typed,more,series}.tsv | cut -f1 | split -l1 - "$corpus/seed" ;;
  esac
}

fuzz() {
  local target=$1 folder=build/fuzz/$1 length=400
  shift
  [[ $target == evaluation || $target == keys ]] && length=60
  rm -rf "$folder/corpus"
  mkdir -p "$folder/corpus"
  seed_corpus "$target" "$folder/corpus"
  # Under ASan the longest exact fraction takes 1 GB, nine times what it does natively, on top of the corpus.
  # With this many branches, libFuzzer's entropic schedule would take most of the time.
  if FUZZ_TARGET=$target build/sanitize/bin/cfscope_fuzz "$folder/corpus" -artifact_prefix="$folder/" \
    -dict=tests/fuzz/words.dict -max_len="$length" -timeout=120 -rss_limit_mb=2560 -entropic=0 "$@" >"$folder/log" 2>&1; then
    echo "$target: $(tail -1 "$folder/log")"
  else
    tail -40 "$folder/log"
    echo "$target: FAILED; the input is in $folder"
    return 1
  fi
}

status=0
running=()
wait_for_oldest() {
  wait "${running[0]}" || status=1
  running=("${running[@]:1}")
}
for target in keys evaluation link lesson expression; do
  ((${#running[@]} < $(getconf _NPROCESSORS_ONLN))) || wait_for_oldest
  fuzz "$target" "$@" &
  running+=("$!")
done
while ((${#running[@]} > 0)); do wait_for_oldest; done
exit "$status"

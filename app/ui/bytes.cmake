# Writes the bytes of the file FROM to the file TO as "0x12,0x34,...", for a C++ array to #include.
file(READ ${FROM} hex HEX)
string(REGEX REPLACE "(..)" "0x\\1," bytes ${hex})
file(WRITE ${TO} ${bytes})

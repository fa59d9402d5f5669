# Writes the file FROM as a list of bytes in TO, for an #include.
file(READ ${FROM} hex HEX)
string(REGEX REPLACE "(..)" "0x\\1," bytes ${hex})
file(WRITE ${TO} ${bytes})

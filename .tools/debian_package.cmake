# Run by CPack on the staged files: what Debian's policy asks of a package beyond what is installed elsewhere.
if(NOT CPACK_GENERATOR STREQUAL DEB)
  return()
endif()
set(share ${CPACK_TEMPORARY_DIRECTORY}/usr/share)
set(ENV{LC_ALL} C)
string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE ${share}/doc/cfscope/changelog "cfscope (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * Built from the source of cfscope, whose Git history lists the changes.

 -- ${CPACK_PACKAGE_CONTACT}  ${date}
")
file(CHMOD ${share}/doc/cfscope/changelog PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
file(GLOB manuals ${share}/man/man1/*.1)
execute_process(COMMAND gzip -9n ${share}/doc/cfscope/changelog ${manuals} COMMAND_ERROR_IS_FATAL ANY)

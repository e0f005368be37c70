# A user's project, which knows only the installed package.
cmake_minimum_required(VERSION 3.13)
project(user C Fortran)
enable_testing()

find_package(ibeta 2 QUIET)
if(ibeta_FOUND)
  message(FATAL_ERROR "version 1 was taken for version 2")
endif()
find_package(ibeta 1.0 REQUIRED)

function(program name library)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE ${library})
  add_test(NAME ${name} COMMAND ${name})
endfunction()

program(c_shared ibeta::ibeta main.c)
program(c_static ibeta::static main.c)
program(mp_shared ibeta::mp companion.f)
program(mp_static ibeta::mp_static companion.f)
program(module ibeta::ibeta module.f90 ${ibeta_FORTRAN_MODULE})

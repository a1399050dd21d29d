# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# 1, 2 and 4 ranks on this machine must print the same price. PROGRAM fails if that is far from
# Black and Scholes's.

# Open MPI: allow root and more ranks than cores, and keep to shared memory and loopback.
set(ENV{OMPI_ALLOW_RUN_AS_ROOT} 1)
set(ENV{OMPI_ALLOW_RUN_AS_ROOT_CONFIRM} 1)
set(ENV{OMPI_MCA_rmaps_base_oversubscribe} 1)
set(ENV{PRTE_MCA_rmaps_default_mapping_policy} :oversubscribe)
set(ENV{OMPI_MCA_pml} ob1)
set(ENV{OMPI_MCA_btl} self,vader)
set(ENV{OMPI_MCA_oob_tcp_if_include} lo)

foreach(ranks 1 2 4)
  execute_process(COMMAND ${MPIEXEC} -n ${ranks} ${PROGRAM}
                  OUTPUT_VARIABLE output_${ranks} TIMEOUT 120 COMMAND_ERROR_IS_FATAL ANY)
  if(NOT output_${ranks} MATCHES "Monte Carlo" OR NOT output_${ranks} STREQUAL output_1)
    message(FATAL_ERROR "1 rank printed\n${output_1}${ranks} printed\n${output_${ranks}}")
  endif()
endforeach()

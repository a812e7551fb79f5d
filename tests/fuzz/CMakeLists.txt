# Each NAME_fuzz.c becomes the program fuzz_NAME. With BERRY_FUZZ that is a fuzzer; without, it
# only replays files. Either way the suite gives it inputs/NAME/, where every finding is kept.
function(berry_fuzz_target name)
  add_executable(fuzz_${name} ${name}_fuzz.c)
  target_link_libraries(fuzz_${name} PRIVATE ${ARGN})
  if(BERRY_FUZZ)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  else()
    target_sources(fuzz_${name} PRIVATE replay.c)
    target_link_libraries(fuzz_${name} PRIVATE berry_cli)
  endif()
  file(GLOB inputs CONFIGURE_DEPENDS inputs/${name}/*)
  add_test(NAME fuzz/${name} COMMAND fuzz_${name} ${inputs})
endfunction()

berry_fuzz_target(source berry_cli_check)

# The whole library would bring the evaluator with it, which takes minutes to instrument.
set(json ../../stdlib/modules/json)
berry_scanner(${json}/scanner.re json_scanner)
berry_fuzz_target(json berry_runtime)
target_sources(fuzz_json PRIVATE ${json}/load.c ${json}/dump.c ${json_scanner})
berry_fuzz_target(image berry_stdlib)

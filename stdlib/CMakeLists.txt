berry_scanner(modules/json/scanner.re json_scanner)
berry_stage(stdlib SOURCES ${json_scanner} USES eval runtime common)
# For memmem, which older C libraries declare only on request.
target_compile_definitions(berry_stdlib PRIVATE _GNU_SOURCE)

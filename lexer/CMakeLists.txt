berry_scanner(scanner.re scanner)
berry_stage(lexer SOURCES ${scanner} USES common)

berry_program(berry USES stdlib eval)

load('drv.be'))                         # finds: syntax-error

print(host)                             # finds: undeclared-name: 'HOST'
print(json.load('1'))                   # finds: undeclared-name: 'import json'
print(string.upper(HOST))               # finds: unknown-member
connect(1, 2)                           # finds: too-many-arguments
print(Link().status)                    # finds: unknown-member
print(from_broken_file)

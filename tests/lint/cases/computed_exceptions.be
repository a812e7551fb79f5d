# Once a name is raised through a variable, only a likely typo is reported.
def give_up(kind) raise kind, 'gave up' end

try give_up('net_error')
except 'net_error' print(1)
except 'made_up_elsewhere' print(2)
except 'key_eror' print(3)              # finds: unknown-exception: "key_error"
end

# Data lost by a file that was never closed are reported, and the run counts as failed.
# differs: the reference loses them silently
open('/dev/full', 'w').write('x')  # expect error: No space left on device
print('goes on')  # expect: goes on

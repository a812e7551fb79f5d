# flags: --env=tasmota --env=stub/robot.stub --globals=arm
import sonar
left.turn(90).turn(10, 0.5)
right.center()
print(right.position + 1, battery.level, arm.anything, camera.anything, Anything().at_all)
beep()
lights.dim(1)
webclient().HEAD()
webclient().GET()
try beep() except 'stall_error' end

left.trun(90)                           # finds: unknown-member: 'turn'
left.turn('far')                        # finds: argument-type
right.turn()                            # finds: missing-argument
beep(1, 2, 3)                           # finds: too-many-arguments
lights.dimm(1)                          # finds: unknown-member
sonar.distance()                        # finds: unused-result
left.on_stop(print('stopped'))          # finds: called-callback
print('at ' + right.position)           # finds: invalid-operation
class Brain def on_colision() end end   # finds: misnamed-method

# How an audit ranks failures. It changes no verdict. A rule that is not here, such as a local pack's own, is a fault of
# the design, and ranks between these two.

# Too little water would reach a fire. These are ranked among themselves by how far the value falls short of its limit.
water:
  - supply.head
  - supply.flow
  - supply.curve
  - supply.water
  - splash.discharge-20s
  - splash.discharge-pressure
  - splash.coverage

# The submitted calculation is wrong, though the design may be sound.
calculation:
  - calc.coefficient
  - calc.formula
  - calc.bore
  - calc.equivalent-length
  - calc.pipe-flow
  - calc.pipe-loss
  - calc.friction-head
  - calc.required-head
  - calc.outlet-count
  - calc.outlet-flow
  - loop.balance
  - splash.volumes
  - splash.discharge-flows
  - splash.claimed-pressures
  - splash.test-pressure

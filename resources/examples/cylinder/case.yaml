format: 1
title: Vortex shedding from a cylinder
description: The Kármán street at a Reynolds number of 100.
parameters:
  Re: 100 # on the diameter and the speed, which are both 1
  refine: 1 # of the mesh and the time step
  reach: 50
  duration: 90
mesh:
  refine: refine
  blocks:
    ring:
      corners: [[-0.5, 0], [-0.5, 0], [-reach, 0], [-reach, 0]]
      cells: [128, 96]
      grading: [{ middle: 0.4 }, { first: 0.01 }] # finer in the wake
      edges:
        jmin: { x: -0.5 * cos(2 * pi * s), y: 0.5 * sin(2 * pi * s) }
        jmax: { x: -reach * cos(2 * pi * s), y: reach * sin(2 * pi * s) }
      sides: { jmin: cylinder, jmax: far }
fluid: { model: liquid, density: 1, viscosity: 1 / Re }
physics: { flow: laminar, energy: false }
boundaries:
  far: { type: far-field, speed: 1 }
  cylinder: { type: wall }
initial:
  # A puff across the wake starts the shedding early.
  velocity: [1, 0.5 * exp(-((x - 1.5)^2 + y^2))]
time: { end: duration, step: 0.08 / refine, saveEvery: 2, averageFrom: duration / 2 }
outputs:
  cd: { force: cylinder, direction: [1, 0], referenceArea: 1 }
  cl: { force: cylinder, direction: [0, 1], referenceArea: 1 }
  strouhal: { history: cl, reduce: frequency }
  cd_mean: { history: cd, reduce: mean }
  cl_rms: { history: cl, reduce: rms }

neutral:
  - mass: 160
    kappaSquared: { all: 0.8 }

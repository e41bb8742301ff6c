# Climbs diagonally to the fifth row, then finds the way home.
routine stair { face north  step  face east  step }

routine home {
  if 0 < x {
    face west  move x  home
  } else {
    face south  move y
  }
}

while y < 5 { stair }
report
home
report

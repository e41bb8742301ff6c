# Walks along the four walls, and reports from each corner.
routine toWall {
  while clear { step }
}

repeat 4 {
  toWall
  turn right
  report
}

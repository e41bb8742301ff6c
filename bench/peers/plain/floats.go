package plain

import "math"

// inside converts each product, which keeps Go from fusing it with an addition on some
// processors. That would round otherwise than the other engines do.
func inside(cr, ci float64) bool {
	var zr, zi float64
	steps := 0
	for steps < 50 && float64(zr*zr)+float64(zi*zi) < 4 {
		next := float64(zr*zr) - float64(zi*zi) + cr
		zi = float64(2*zr*zi) + ci
		zr = next
		steps++
	}
	return steps == 50
}

func mandelbrot(side int) int {
	count := 0
	for y := range side {
		for x := range side {
			if inside(2*float64(x)/float64(side)-1.5, 2*float64(y)/float64(side)-1) {
				count++
			}
		}
	}
	return count
}

type body struct{ x, y, z, vx, vy, vz, mass float64 }

func attract(a, b *body) {
	dx := a.x - b.x
	dy := a.y - b.y
	dz := a.z - b.z
	square := dx*dx + dy*dy + dz*dz
	pull := 0.01 / (square * math.Sqrt(square))
	a.vx -= dx * b.mass * pull
	a.vy -= dy * b.mass * pull
	a.vz -= dz * b.mass * pull
	b.vx += dx * a.mass * pull
	b.vy += dy * a.mass * pull
	b.vz += dz * a.mass * pull
}

func nbody(steps int) int {
	bodies := []*body{
		{0, 0, 0, 0, 0, 0, 100},
		{4, 0, 0.1, 0, 5, 0, 0.1},
		{0, 9, 0.2, 3.3, 0, 0.1, 0.03},
		{16, 0, 0.4, 0, 2.5, 0.1, 0.004},
		{0, 25, 0.8, 2, 0, 0.1, 0.005},
	}
	for range steps {
		for i, a := range bodies {
			for _, b := range bodies[i+1:] {
				attract(a, b)
			}
			a.x += 0.01 * a.vx
			a.y += 0.01 * a.vy
			a.z += 0.01 * a.vz
		}
	}
	energy := 0.0
	for _, a := range bodies {
		energy += 0.5 * a.mass * (a.vx*a.vx + a.vy*a.vy + a.vz*a.vz)
	}
	return int(1e6 * energy)
}

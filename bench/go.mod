module github.com/slift-lang/slift/bench

go 1.26.0

require github.com/slift-lang/slift v0.0.0

replace github.com/slift-lang/slift => ../

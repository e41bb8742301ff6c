package prim

import "github.com/slift-lang/slift/lift"

// The functions by which rules find, read and call what the embedding Go program offers.
var (
	GoFields = &Func{
		Name: "goFields", Params: sorts{sortA}, Result: listOf(pairOf(id, pairOf(integer, sortA))),
		NeverFails: true, Cost: Counted, Go: Method1((*lift.Frame).GoFields),
	}
	GoFunction = &Func{
		Name: "goFunction", Params: sorts{text, list}, Result: pairOf(integer, sortA),
		Fails: true, Cost: Counted, Go: Method2((*lift.Frame).GoFunction),
	}
	ReadGo = &Func{Name: "readGo", Params: sorts{integer, sortA}, Result: sortA, Fails: true, Impure: true, Cost: Counted, Go: Method2((*lift.Frame).ReadGo)}
	CallGo = &Func{Name: "callGo", Params: sorts{integer, list}, Result: sortA, Fails: true, Impure: true, Cost: Counted, Go: Method2((*lift.Frame).CallGo)}
)

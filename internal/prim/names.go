package prim

import "github.com/slift-lang/slift/lift"

// Mentions tells whether a name is free in a term. Staging answers that once, if a binder has the name.
var Mentions = &Func{Name: "mentions", Params: sorts{sortA, id}, Result: boolean, NeverFails: true, Cost: Scans, Go: Method2((*lift.Frame).Mentions)}

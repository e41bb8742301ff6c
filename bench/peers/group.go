package main

// A group is one table: some workloads, the engines that run them, and what is compared.
type group struct {
	name   string
	title  string
	folder string // in programs
	// rules tells that the programs take inputs, and that a size is a number of runs.
	rules bool

	subjects []engine
	peers    []engine
	// Each subject's time is divided by that of each baseline.
	baselines []baseline
}

// An engine is a column of times.
type engine struct {
	name string
	kind engineKind
	// sections are the parts of a workload that the engine can run; the first one there counts.
	sections []string

	// For a generated engine: a language to use in place of the workload's, and flags for gen.
	language string
	genFlags []string
}

type engineKind int

const (
	generated engineKind = iota // by slift
	embedded                    // in the command embedded
	luaCommand
)

// A baseline is the least time among some peers.
type baseline struct {
	name  string
	peers []engine
}

func subject(name, language string, genFlags ...string) engine {
	return engine{name: name, kind: generated, sections: []string{"slift"}, language: language, genFlags: genFlags}
}

func machine(stack, heap string) engine {
	return subject(stack+"+"+heap, "", "--stack", stack, "--heap", heap)
}

func peer(name string) engine {
	return engine{name: name, kind: embedded, sections: []string{name}}
}

func against(peer engine) baseline { return baseline{name: peer.name, peers: []engine{peer}} }

var (
	slift     = subject("slift", "")
	cLua      = engine{name: "c-lua", kind: luaCommand, sections: []string{"c-lua", "lua"}}
	gopherLua = engine{name: "gopher-lua", kind: embedded, sections: []string{"gopher-lua", "lua"}}
	plainGo   = peer("go")

	scriptEngines = []engine{gopherLua, peer("goja"), peer("starlark"), peer("tengo")}
	ruleEngines   = append([]engine{peer("expr"), peer("cel-go")}, scriptEngines...)
)

var groups = []group{
	{
		name:      "library",
		title:     "The library's languages",
		folder:    "library",
		subjects:  []engine{slift},
		peers:     append([]engine{cLua, plainGo}, scriptEngines...),
		baselines: []baseline{against(cLua), against(plainGo), {"best embedded", scriptEngines}},
	},
	{
		name:      "rule",
		title:     "One run of a rule with inputs",
		folder:    "rule",
		rules:     true,
		subjects:  []engine{slift},
		peers:     append([]engine{cLua, plainGo}, ruleEngines...),
		baselines: []baseline{against(cLua), against(plainGo), {"best embedded", ruleEngines}},
	},
	{
		name:      "untyped",
		title:     "Two plainly written hosts of one untyped language",
		folder:    "untyped",
		subjects:  []engine{subject("minnow", "minnow"), subject("guppy", "guppy")},
		peers:     []engine{gopherLua, cLua},
		baselines: []baseline{against(gopherLua)},
	},
	{
		name:      "examples",
		title:     "The Forth, Featherweight Java and Scheme examples",
		folder:    "examples",
		subjects:  []engine{slift},
		peers:     []engine{gopherLua},
		baselines: []baseline{against(gopherLua)},
	},
	{
		name:   "machine",
		title:  "Stacks and heaps",
		folder: "library",
		subjects: []engine{
			machine("host", "go"), machine("explicit", "go"),
			machine("host", "marksweep"), machine("explicit", "marksweep"),
			machine("host", "copying"), machine("explicit", "copying"),
		},
		peers:     []engine{gopherLua},
		baselines: []baseline{against(gopherLua)},
	},
}

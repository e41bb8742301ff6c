package codegen_test

import (
	"fmt"
	"go/parser"
	"go/token"
	"log"

	"github.com/slift-lang/slift/codegen"
	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/meta"
	"github.com/slift-lang/slift/translate"
)

func Example() {
	const module = `import stlc

Not e => If e False True
`
	loaded, err := meta.LoadFile(&source.File{Name: "logic.tr", Text: module}, meta.Options{})
	if err != nil {
		log.Fatal(err)
	}
	prepared, err := translate.Prepare(loaded)
	if err != nil {
		log.Fatal(err)
	}
	derived, err := derive.Rules(prepared)
	if err != nil {
		log.Fatal(err)
	}

	options := codegen.Options{Package: "logic", ImportPath: "example.com/logic", Main: true}
	files, err := codegen.Generate(derived, options)
	if err != nil {
		log.Fatal(err)
	}
	for _, name := range []string{"api.go", "cmd/logic/main.go"} {
		file, err := parser.ParseFile(token.NewFileSet(), name, files[name], 0)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(name, "is in package", file.Name)
	}
	// Output:
	// api.go is in package logic
	// cmd/logic/main.go is in package main
}

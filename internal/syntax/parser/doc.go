// Package parser is what ANTLR generates from the grammars in grammar/. Only
// package syntax uses it, and none of its types leave that package.
package parser

//go:generate ../../../grammar/generate.sh

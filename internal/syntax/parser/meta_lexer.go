// Code generated from MetaLexer.g4 by ANTLR 4.13.1. DO NOT EDIT.

package parser

import (
	"fmt"
	"github.com/antlr4-go/antlr/v4"
	"sync"
	"unicode"
)

// Suppress unused import error
var _ = fmt.Printf
var _ = sync.Once{}
var _ = unicode.IsLetter

type MetaLexer struct {
	*antlr.BaseLexer
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var MetaLexerLexerStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	ChannelNames           []string
	ModeNames              []string
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func metalexerLexerInit() {
	staticData := &MetaLexerLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE",
	}
	staticData.LiteralNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "'let'", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "'+'", "'-'", "'*'", "'/'", "'?'",
		"'~'", "'='", "'|'", "':'", "';'", "','", "'('", "')'", "'['", "']'",
		"'{'", "'}'",
	}
	staticData.SymbolicNames = []string{
		"", "MODULE", "IMPORT", "HIDE", "KEEP", "SORT", "VARIABLE", "BINDS",
		"INTERP", "EXTERN", "EFFECT", "SYNTAX", "ALIAS", "REQUIRE", "OVERRIDE",
		"START", "SETTING", "AS", "IN", "LATER", "AFTER", "LASTING", "INFERRED",
		"RUN", "CHECK", "SUBSTITUTE", "FOR", "LAST_COMMA", "LET", "UPPER", "LOWER",
		"OPERATION", "FRESH", "INT", "FLOAT", "STRING", "QUOTATION", "DEFINE",
		"TRANSLATE", "THEN", "ARROW", "OPERATOR", "PLUS", "MINUS", "STAR", "SLASH",
		"QUESTION", "TILDE", "EQUALS", "BAR", "COLON", "SEMICOLON", "COMMA",
		"LPAREN", "RPAREN", "LBRACKET", "RBRACKET", "LBRACE", "RBRACE", "REMARK",
		"BLANK", "STRAY",
	}
	staticData.RuleNames = []string{
		"LET", "UPPER", "LOWER", "OPERATION", "FRESH", "INT", "FLOAT", "STRING",
		"QUOTATION", "DEFINE", "TRANSLATE", "THEN", "ARROW", "OPERATOR", "PLUS",
		"MINUS", "STAR", "SLASH", "QUESTION", "TILDE", "EQUALS", "BAR", "COLON",
		"SEMICOLON", "COMMA", "LPAREN", "RPAREN", "LBRACKET", "RBRACKET", "LBRACE",
		"RBRACE", "REMARK", "BLANK", "STRAY", "Rest", "Digits", "Exponent",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 61, 261, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15,
		7, 15, 2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7,
		20, 2, 21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25,
		2, 26, 7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2,
		31, 7, 31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7, 35, 2, 36,
		7, 36, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 1, 1, 5, 1, 82, 8, 1, 10, 1, 12, 1,
		85, 9, 1, 1, 2, 1, 2, 5, 2, 89, 8, 2, 10, 2, 12, 2, 92, 9, 2, 1, 3, 1,
		3, 5, 3, 96, 8, 3, 10, 3, 12, 3, 99, 9, 3, 1, 3, 1, 3, 1, 3, 5, 3, 104,
		8, 3, 10, 3, 12, 3, 107, 9, 3, 1, 4, 1, 4, 1, 4, 5, 4, 112, 8, 4, 10, 4,
		12, 4, 115, 9, 4, 1, 5, 1, 5, 1, 6, 1, 6, 1, 6, 1, 6, 3, 6, 123, 8, 6,
		1, 6, 3, 6, 126, 8, 6, 1, 7, 1, 7, 1, 7, 1, 7, 5, 7, 132, 8, 7, 10, 7,
		12, 7, 135, 9, 7, 1, 7, 1, 7, 1, 8, 1, 8, 1, 8, 4, 8, 142, 8, 8, 11, 8,
		12, 8, 143, 1, 8, 5, 8, 147, 8, 8, 10, 8, 12, 8, 150, 9, 8, 1, 8, 1, 8,
		1, 9, 1, 9, 1, 9, 3, 9, 157, 8, 9, 1, 10, 1, 10, 1, 10, 3, 10, 162, 8,
		10, 1, 11, 1, 11, 1, 11, 3, 11, 167, 8, 11, 1, 12, 1, 12, 1, 12, 3, 12,
		172, 8, 12, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1,
		13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13,
		3, 13, 193, 8, 13, 1, 14, 1, 14, 1, 15, 1, 15, 1, 16, 1, 16, 1, 17, 1,
		17, 1, 18, 1, 18, 1, 19, 1, 19, 1, 20, 1, 20, 1, 21, 1, 21, 1, 22, 1, 22,
		1, 23, 1, 23, 1, 24, 1, 24, 1, 25, 1, 25, 1, 26, 1, 26, 1, 27, 1, 27, 1,
		28, 1, 28, 1, 29, 1, 29, 1, 30, 1, 30, 1, 31, 1, 31, 1, 31, 1, 31, 5, 31,
		233, 8, 31, 10, 31, 12, 31, 236, 9, 31, 1, 31, 1, 31, 1, 32, 4, 32, 241,
		8, 32, 11, 32, 12, 32, 242, 1, 32, 1, 32, 1, 33, 1, 33, 1, 34, 1, 34, 1,
		35, 4, 35, 252, 8, 35, 11, 35, 12, 35, 253, 1, 36, 1, 36, 3, 36, 258, 8,
		36, 1, 36, 1, 36, 0, 0, 37, 1, 28, 3, 29, 5, 30, 7, 31, 9, 32, 11, 33,
		13, 34, 15, 35, 17, 36, 19, 37, 21, 38, 23, 39, 25, 40, 27, 41, 29, 42,
		31, 43, 33, 44, 35, 45, 37, 46, 39, 47, 41, 48, 43, 49, 45, 50, 47, 51,
		49, 52, 51, 53, 53, 54, 55, 55, 57, 56, 59, 57, 61, 58, 63, 59, 65, 60,
		67, 61, 69, 0, 71, 0, 73, 0, 1, 0, 13, 1, 0, 65, 90, 2, 0, 95, 95, 97,
		122, 1, 0, 97, 122, 3, 0, 65, 90, 95, 95, 97, 122, 3, 0, 10, 10, 34, 34,
		92, 92, 1, 0, 10, 10, 2, 0, 10, 10, 96, 96, 2, 0, 9, 9, 32, 32, 2, 0, 9,
		10, 32, 32, 5, 0, 39, 39, 48, 57, 65, 90, 95, 95, 97, 122, 1, 0, 48, 57,
		2, 0, 69, 69, 101, 101, 2, 0, 43, 43, 45, 45, 287, 0, 1, 1, 0, 0, 0, 0,
		3, 1, 0, 0, 0, 0, 5, 1, 0, 0, 0, 0, 7, 1, 0, 0, 0, 0, 9, 1, 0, 0, 0, 0,
		11, 1, 0, 0, 0, 0, 13, 1, 0, 0, 0, 0, 15, 1, 0, 0, 0, 0, 17, 1, 0, 0, 0,
		0, 19, 1, 0, 0, 0, 0, 21, 1, 0, 0, 0, 0, 23, 1, 0, 0, 0, 0, 25, 1, 0, 0,
		0, 0, 27, 1, 0, 0, 0, 0, 29, 1, 0, 0, 0, 0, 31, 1, 0, 0, 0, 0, 33, 1, 0,
		0, 0, 0, 35, 1, 0, 0, 0, 0, 37, 1, 0, 0, 0, 0, 39, 1, 0, 0, 0, 0, 41, 1,
		0, 0, 0, 0, 43, 1, 0, 0, 0, 0, 45, 1, 0, 0, 0, 0, 47, 1, 0, 0, 0, 0, 49,
		1, 0, 0, 0, 0, 51, 1, 0, 0, 0, 0, 53, 1, 0, 0, 0, 0, 55, 1, 0, 0, 0, 0,
		57, 1, 0, 0, 0, 0, 59, 1, 0, 0, 0, 0, 61, 1, 0, 0, 0, 0, 63, 1, 0, 0, 0,
		0, 65, 1, 0, 0, 0, 0, 67, 1, 0, 0, 0, 1, 75, 1, 0, 0, 0, 3, 79, 1, 0, 0,
		0, 5, 86, 1, 0, 0, 0, 7, 93, 1, 0, 0, 0, 9, 108, 1, 0, 0, 0, 11, 116, 1,
		0, 0, 0, 13, 118, 1, 0, 0, 0, 15, 127, 1, 0, 0, 0, 17, 138, 1, 0, 0, 0,
		19, 156, 1, 0, 0, 0, 21, 161, 1, 0, 0, 0, 23, 166, 1, 0, 0, 0, 25, 171,
		1, 0, 0, 0, 27, 192, 1, 0, 0, 0, 29, 194, 1, 0, 0, 0, 31, 196, 1, 0, 0,
		0, 33, 198, 1, 0, 0, 0, 35, 200, 1, 0, 0, 0, 37, 202, 1, 0, 0, 0, 39, 204,
		1, 0, 0, 0, 41, 206, 1, 0, 0, 0, 43, 208, 1, 0, 0, 0, 45, 210, 1, 0, 0,
		0, 47, 212, 1, 0, 0, 0, 49, 214, 1, 0, 0, 0, 51, 216, 1, 0, 0, 0, 53, 218,
		1, 0, 0, 0, 55, 220, 1, 0, 0, 0, 57, 222, 1, 0, 0, 0, 59, 224, 1, 0, 0,
		0, 61, 226, 1, 0, 0, 0, 63, 228, 1, 0, 0, 0, 65, 240, 1, 0, 0, 0, 67, 246,
		1, 0, 0, 0, 69, 248, 1, 0, 0, 0, 71, 251, 1, 0, 0, 0, 73, 255, 1, 0, 0,
		0, 75, 76, 5, 108, 0, 0, 76, 77, 5, 101, 0, 0, 77, 78, 5, 116, 0, 0, 78,
		2, 1, 0, 0, 0, 79, 83, 7, 0, 0, 0, 80, 82, 3, 69, 34, 0, 81, 80, 1, 0,
		0, 0, 82, 85, 1, 0, 0, 0, 83, 81, 1, 0, 0, 0, 83, 84, 1, 0, 0, 0, 84, 4,
		1, 0, 0, 0, 85, 83, 1, 0, 0, 0, 86, 90, 7, 1, 0, 0, 87, 89, 3, 69, 34,
		0, 88, 87, 1, 0, 0, 0, 89, 92, 1, 0, 0, 0, 90, 88, 1, 0, 0, 0, 90, 91,
		1, 0, 0, 0, 91, 6, 1, 0, 0, 0, 92, 90, 1, 0, 0, 0, 93, 97, 7, 1, 0, 0,
		94, 96, 3, 69, 34, 0, 95, 94, 1, 0, 0, 0, 96, 99, 1, 0, 0, 0, 97, 95, 1,
		0, 0, 0, 97, 98, 1, 0, 0, 0, 98, 100, 1, 0, 0, 0, 99, 97, 1, 0, 0, 0, 100,
		101, 5, 46, 0, 0, 101, 105, 7, 2, 0, 0, 102, 104, 3, 69, 34, 0, 103, 102,
		1, 0, 0, 0, 104, 107, 1, 0, 0, 0, 105, 103, 1, 0, 0, 0, 105, 106, 1, 0,
		0, 0, 106, 8, 1, 0, 0, 0, 107, 105, 1, 0, 0, 0, 108, 109, 5, 64, 0, 0,
		109, 113, 7, 3, 0, 0, 110, 112, 3, 69, 34, 0, 111, 110, 1, 0, 0, 0, 112,
		115, 1, 0, 0, 0, 113, 111, 1, 0, 0, 0, 113, 114, 1, 0, 0, 0, 114, 10, 1,
		0, 0, 0, 115, 113, 1, 0, 0, 0, 116, 117, 3, 71, 35, 0, 117, 12, 1, 0, 0,
		0, 118, 125, 3, 71, 35, 0, 119, 120, 5, 46, 0, 0, 120, 122, 3, 71, 35,
		0, 121, 123, 3, 73, 36, 0, 122, 121, 1, 0, 0, 0, 122, 123, 1, 0, 0, 0,
		123, 126, 1, 0, 0, 0, 124, 126, 3, 73, 36, 0, 125, 119, 1, 0, 0, 0, 125,
		124, 1, 0, 0, 0, 126, 14, 1, 0, 0, 0, 127, 133, 5, 34, 0, 0, 128, 132,
		8, 4, 0, 0, 129, 130, 5, 92, 0, 0, 130, 132, 8, 5, 0, 0, 131, 128, 1, 0,
		0, 0, 131, 129, 1, 0, 0, 0, 132, 135, 1, 0, 0, 0, 133, 131, 1, 0, 0, 0,
		133, 134, 1, 0, 0, 0, 134, 136, 1, 0, 0, 0, 135, 133, 1, 0, 0, 0, 136,
		137, 5, 34, 0, 0, 137, 16, 1, 0, 0, 0, 138, 148, 5, 96, 0, 0, 139, 147,
		8, 6, 0, 0, 140, 142, 5, 10, 0, 0, 141, 140, 1, 0, 0, 0, 142, 143, 1, 0,
		0, 0, 143, 141, 1, 0, 0, 0, 143, 144, 1, 0, 0, 0, 144, 145, 1, 0, 0, 0,
		145, 147, 7, 7, 0, 0, 146, 139, 1, 0, 0, 0, 146, 141, 1, 0, 0, 0, 147,
		150, 1, 0, 0, 0, 148, 146, 1, 0, 0, 0, 148, 149, 1, 0, 0, 0, 149, 151,
		1, 0, 0, 0, 150, 148, 1, 0, 0, 0, 151, 152, 5, 96, 0, 0, 152, 18, 1, 0,
		0, 0, 153, 154, 5, 58, 0, 0, 154, 157, 5, 61, 0, 0, 155, 157, 5, 8788,
		0, 0, 156, 153, 1, 0, 0, 0, 156, 155, 1, 0, 0, 0, 157, 20, 1, 0, 0, 0,
		158, 159, 5, 61, 0, 0, 159, 162, 5, 62, 0, 0, 160, 162, 5, 8658, 0, 0,
		161, 158, 1, 0, 0, 0, 161, 160, 1, 0, 0, 0, 162, 22, 1, 0, 0, 0, 163, 164,
		5, 124, 0, 0, 164, 167, 5, 62, 0, 0, 165, 167, 5, 9655, 0, 0, 166, 163,
		1, 0, 0, 0, 166, 165, 1, 0, 0, 0, 167, 24, 1, 0, 0, 0, 168, 169, 5, 45,
		0, 0, 169, 172, 5, 62, 0, 0, 170, 172, 5, 8594, 0, 0, 171, 168, 1, 0, 0,
		0, 171, 170, 1, 0, 0, 0, 172, 26, 1, 0, 0, 0, 173, 174, 5, 124, 0, 0, 174,
		193, 5, 124, 0, 0, 175, 176, 5, 38, 0, 0, 176, 193, 5, 38, 0, 0, 177, 178,
		5, 61, 0, 0, 178, 193, 5, 61, 0, 0, 179, 180, 5, 33, 0, 0, 180, 193, 5,
		61, 0, 0, 181, 193, 5, 60, 0, 0, 182, 183, 5, 60, 0, 0, 183, 193, 5, 61,
		0, 0, 184, 193, 5, 62, 0, 0, 185, 186, 5, 62, 0, 0, 186, 193, 5, 61, 0,
		0, 187, 188, 5, 58, 0, 0, 188, 193, 5, 58, 0, 0, 189, 190, 5, 43, 0, 0,
		190, 193, 5, 43, 0, 0, 191, 193, 5, 37, 0, 0, 192, 173, 1, 0, 0, 0, 192,
		175, 1, 0, 0, 0, 192, 177, 1, 0, 0, 0, 192, 179, 1, 0, 0, 0, 192, 181,
		1, 0, 0, 0, 192, 182, 1, 0, 0, 0, 192, 184, 1, 0, 0, 0, 192, 185, 1, 0,
		0, 0, 192, 187, 1, 0, 0, 0, 192, 189, 1, 0, 0, 0, 192, 191, 1, 0, 0, 0,
		193, 28, 1, 0, 0, 0, 194, 195, 5, 43, 0, 0, 195, 30, 1, 0, 0, 0, 196, 197,
		5, 45, 0, 0, 197, 32, 1, 0, 0, 0, 198, 199, 5, 42, 0, 0, 199, 34, 1, 0,
		0, 0, 200, 201, 5, 47, 0, 0, 201, 36, 1, 0, 0, 0, 202, 203, 5, 63, 0, 0,
		203, 38, 1, 0, 0, 0, 204, 205, 5, 126, 0, 0, 205, 40, 1, 0, 0, 0, 206,
		207, 5, 61, 0, 0, 207, 42, 1, 0, 0, 0, 208, 209, 5, 124, 0, 0, 209, 44,
		1, 0, 0, 0, 210, 211, 5, 58, 0, 0, 211, 46, 1, 0, 0, 0, 212, 213, 5, 59,
		0, 0, 213, 48, 1, 0, 0, 0, 214, 215, 5, 44, 0, 0, 215, 50, 1, 0, 0, 0,
		216, 217, 5, 40, 0, 0, 217, 52, 1, 0, 0, 0, 218, 219, 5, 41, 0, 0, 219,
		54, 1, 0, 0, 0, 220, 221, 5, 91, 0, 0, 221, 56, 1, 0, 0, 0, 222, 223, 5,
		93, 0, 0, 223, 58, 1, 0, 0, 0, 224, 225, 5, 123, 0, 0, 225, 60, 1, 0, 0,
		0, 226, 227, 5, 125, 0, 0, 227, 62, 1, 0, 0, 0, 228, 229, 5, 47, 0, 0,
		229, 230, 5, 47, 0, 0, 230, 234, 1, 0, 0, 0, 231, 233, 8, 5, 0, 0, 232,
		231, 1, 0, 0, 0, 233, 236, 1, 0, 0, 0, 234, 232, 1, 0, 0, 0, 234, 235,
		1, 0, 0, 0, 235, 237, 1, 0, 0, 0, 236, 234, 1, 0, 0, 0, 237, 238, 6, 31,
		0, 0, 238, 64, 1, 0, 0, 0, 239, 241, 7, 8, 0, 0, 240, 239, 1, 0, 0, 0,
		241, 242, 1, 0, 0, 0, 242, 240, 1, 0, 0, 0, 242, 243, 1, 0, 0, 0, 243,
		244, 1, 0, 0, 0, 244, 245, 6, 32, 1, 0, 245, 66, 1, 0, 0, 0, 246, 247,
		9, 0, 0, 0, 247, 68, 1, 0, 0, 0, 248, 249, 7, 9, 0, 0, 249, 70, 1, 0, 0,
		0, 250, 252, 7, 10, 0, 0, 251, 250, 1, 0, 0, 0, 252, 253, 1, 0, 0, 0, 253,
		251, 1, 0, 0, 0, 253, 254, 1, 0, 0, 0, 254, 72, 1, 0, 0, 0, 255, 257, 7,
		11, 0, 0, 256, 258, 7, 12, 0, 0, 257, 256, 1, 0, 0, 0, 257, 258, 1, 0,
		0, 0, 258, 259, 1, 0, 0, 0, 259, 260, 3, 71, 35, 0, 260, 74, 1, 0, 0, 0,
		22, 0, 83, 90, 97, 105, 113, 122, 125, 131, 133, 143, 146, 148, 156, 161,
		166, 171, 192, 234, 242, 253, 257, 2, 0, 1, 0, 6, 0, 0,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// MetaLexerInit initializes any static state used to implement MetaLexer. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewMetaLexer(). You can call this function if you wish to initialize the static state ahead
// of time.
func MetaLexerInit() {
	staticData := &MetaLexerLexerStaticData
	staticData.once.Do(metalexerLexerInit)
}

// NewMetaLexer produces a new lexer instance for the optional input antlr.CharStream.
func NewMetaLexer(input antlr.CharStream) *MetaLexer {
	MetaLexerInit()
	l := new(MetaLexer)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &MetaLexerLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "MetaLexer.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// MetaLexer tokens.
const (
	MetaLexerMODULE     = 1
	MetaLexerIMPORT     = 2
	MetaLexerHIDE       = 3
	MetaLexerKEEP       = 4
	MetaLexerSORT       = 5
	MetaLexerVARIABLE   = 6
	MetaLexerBINDS      = 7
	MetaLexerINTERP     = 8
	MetaLexerEXTERN     = 9
	MetaLexerEFFECT     = 10
	MetaLexerSYNTAX     = 11
	MetaLexerALIAS      = 12
	MetaLexerREQUIRE    = 13
	MetaLexerOVERRIDE   = 14
	MetaLexerSTART      = 15
	MetaLexerSETTING    = 16
	MetaLexerAS         = 17
	MetaLexerIN         = 18
	MetaLexerLATER      = 19
	MetaLexerAFTER      = 20
	MetaLexerLASTING    = 21
	MetaLexerINFERRED   = 22
	MetaLexerRUN        = 23
	MetaLexerCHECK      = 24
	MetaLexerSUBSTITUTE = 25
	MetaLexerFOR        = 26
	MetaLexerLAST_COMMA = 27
	MetaLexerLET        = 28
	MetaLexerUPPER      = 29
	MetaLexerLOWER      = 30
	MetaLexerOPERATION  = 31
	MetaLexerFRESH      = 32
	MetaLexerINT        = 33
	MetaLexerFLOAT      = 34
	MetaLexerSTRING     = 35
	MetaLexerQUOTATION  = 36
	MetaLexerDEFINE     = 37
	MetaLexerTRANSLATE  = 38
	MetaLexerTHEN       = 39
	MetaLexerARROW      = 40
	MetaLexerOPERATOR   = 41
	MetaLexerPLUS       = 42
	MetaLexerMINUS      = 43
	MetaLexerSTAR       = 44
	MetaLexerSLASH      = 45
	MetaLexerQUESTION   = 46
	MetaLexerTILDE      = 47
	MetaLexerEQUALS     = 48
	MetaLexerBAR        = 49
	MetaLexerCOLON      = 50
	MetaLexerSEMICOLON  = 51
	MetaLexerCOMMA      = 52
	MetaLexerLPAREN     = 53
	MetaLexerRPAREN     = 54
	MetaLexerLBRACKET   = 55
	MetaLexerRBRACKET   = 56
	MetaLexerLBRACE     = 57
	MetaLexerRBRACE     = 58
	MetaLexerREMARK     = 59
	MetaLexerBLANK      = 60
	MetaLexerSTRAY      = 61
)

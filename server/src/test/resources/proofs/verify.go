// Checks the replies saved in the working folder with sumdb/note and sumdb/tlog, which owe nothing to Bursar.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"strconv"
	"strings"

	"golang.org/x/mod/sumdb/note"
	"golang.org/x/mod/sumdb/tlog"
)

type reply struct {
	Origin, VerifierKey, Line string
	Position                  int64
	Hashes                    []tlog.Hash
}

func main() {
	key := parse("key")
	before, after := checkpoint("old", key), checkpoint("new", key)
	must("consistency", tlog.CheckTree(parse("consistency").Hashes, after.N, after.Hash, before.N, before.Hash))
	event := parse("inclusion")
	leaf := tlog.RecordHash([]byte(event.Line))
	must("inclusion", tlog.CheckRecord(event.Hashes, after.N, after.Hash, event.Position-1, leaf))
	fmt.Printf("%d grew to %d, which holds %d\n", before.N, after.N, event.Position)
}

func checkpoint(file string, key reply) tlog.Tree {
	verifier, err := note.NewVerifier(key.VerifierKey)
	must("key", err)
	signed, err := note.Open(read(file), note.VerifierList(verifier))
	must(file, err)
	lines := strings.Split(signed.Text, "\n")
	if len(lines) != 4 || lines[0] != key.Origin || lines[0] != verifier.Name() {
		log.Fatalf("%s: not a checkpoint of %s", file, key.Origin)
	}
	size, err := strconv.ParseInt(lines[1], 10, 64)
	must(file, err)
	root, err := tlog.ParseHash(lines[2])
	must(file, err)
	return tlog.Tree{N: size, Hash: root}
}

func parse(file string) (parsed reply) {
	must(file, json.Unmarshal(read(file), &parsed))
	return parsed
}

func read(file string) []byte {
	bytes, err := os.ReadFile(file)
	must(file, err)
	return bytes
}

func must(what string, err error) {
	if err != nil {
		log.Fatalf("%s: %v", what, err)
	}
}

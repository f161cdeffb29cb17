package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/eixo-bot/eixo/internal/orderlist"
)

type partsCommand struct {
	catalogFlags
	JSON bool   `name:"json" help:"Print one array, with an object for each item."`
	Out  string `placeholder:"FILE.xlsx|FILE.csv" help:"Write the list with the verdicts beside its own columns."`
	File string `arg:"" help:"The list."`
}

func (c *partsCommand) Run() error {
	lang := string(c.Lang)
	refused := func(err error) error { return wrongCall(errors.New(orderlist.Explain(err, lang))) }
	if c.Out != "" {
		if err := orderlist.CheckOutput(c.File, c.Out); err != nil {
			return refused(err)
		}
	}
	parts, err := c.loadCatalog()
	if err != nil {
		return err
	}
	list, err := orderlist.CheckFile(parts, c.File, lang)
	if err != nil {
		return refused(err)
	}
	if c.Out != "" {
		if err := list.Save(c.Out); err != nil {
			return refused(err)
		}
	}
	remarks := os.Stdout
	switch {
	case c.JSON:
		err, remarks = list.WriteJSON(os.Stdout), os.Stderr
	case c.Out == "":
		err = list.WriteText(os.Stdout)
	}
	for _, remark := range list.Remarks {
		fmt.Fprintln(remarks, remark)
	}
	if !c.JSON {
		fmt.Println(list.Summary())
	}
	return err
}

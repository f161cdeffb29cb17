package main

import (
	"os"

	"github.com/eixo-bot/eixo/adapters/terminal"
	"github.com/eixo-bot/eixo/conversations"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/rules"
)

type chatCommand struct {
	botFlags
	DB   string `name:"db" placeholder:"FILE" help:"Keep the conversation in this file, and resume it from there."`
	JSON bool   `name:"json" help:"Read one message a line, and write one reply object a line."`
}

func (c *chatCommand) Run() error {
	bot, err := c.newBot()
	if err != nil {
		return err
	}
	set, err := c.loadRules()
	if err != nil {
		return err
	}
	var session []byte
	return terminal.Chat(terminal.Config{In: os.Stdin, Out: os.Stdout, JSON: c.JSON, Lang: string(c.Lang),
		Converse: func(m conversations.Message) (reply.Reply, error) {
			outcome, err := bot.Turn(session, m, rules.Fixed(set))
			session = outcome.Session
			return outcome.Reply, err
		}})
}

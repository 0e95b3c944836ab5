package org.tiltmap.cli;

import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "scenario",
        description = "Print the assumptions as JSON: the defaults, with any changes given.",
        footerHeading = "%nExample:%n",
        footer = "  tiltmap scenario --set finance.price=0.09 > mine.json")
final class ScenarioCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Option(names = "--explain", description = "Print each key with its meaning and the values that it takes.")
    private boolean explain;

    ScenarioCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Scenario scenario = options.scenario(terminal.notices);
        scenario.review(terminal.notices);
        if (explain) {
            Scenario.keys()
                    .forEach(key -> terminal.out.println(key.name() + " = " + scenario.text(key) + "\n    "
                            + key.meaning() + " (" + key.accepted() + ")"));
        } else {
            terminal.out.print(ScenarioJson.text(scenario));
        }
    }
}

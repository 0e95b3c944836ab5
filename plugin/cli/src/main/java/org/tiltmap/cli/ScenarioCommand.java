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
final class ScenarioCommand extends Subcommand implements Runnable {
    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Option(names = "--explain", description = "Print each key with its meaning and the values that it takes.")
    private boolean explain;

    @Override
    public void run() {
        Scenario scenario = options.scenario(notices);
        scenario.review(notices);
        if (explain) {
            Scenario.keys()
                    .forEach(key -> println(key.name() + " = " + scenario.text(key) + "\n    " + key.meaning() + " ("
                            + key.accepted() + ")"));
        } else {
            terminal.out.print(ScenarioJson.text(scenario));
        }
    }
}

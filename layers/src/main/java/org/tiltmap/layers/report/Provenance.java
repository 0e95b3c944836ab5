package org.tiltmap.layers.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.vector.ShapefileParts;
import org.tiltmap.layers.render.html.Html;
import org.tiltmap.layers.render.html.HtmlTable;
import org.tiltmap.layers.render.html.Page;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.support.Version;

/** Where a report's figures came from, for its last sections. */
public record Provenance(String climate, List<InputFile> inputs, List<String> notices) {
    private static final int HASH_DIGITS = 12;
    private static final int MAX_FILES = 30;

    /** Readers of a report have no use for the folders of the machine that made it. */
    private static final Pattern FOLDERS = Pattern.compile("(?<![^\\s(])(?:[A-Za-z]:)?[/\\\\](?:[^\\s/\\\\]+[/\\\\])+");

    void addTo(Page page, Scenario scenario, List<String> premises) {
        Amounts amounts = Amounts.of(scenario);
        List<String> main = new ArrayList<>(premises);
        main.add("Electricity sells at " + given(scenario, MoneyKeys.PRICE, MoneyKeys.LOCAL_PRICE, amounts.perKwh())
                + ", rising " + scenario.text(MoneyKeys.ESCALATION) + " % a year.");
        main.add("The capital cost of a fixed plant is "
                + given(scenario, MoneyKeys.CAPEX, MoneyKeys.LOCAL_CAPEX, amounts.perKwp())
                + ", of which a subsidy pays " + scenario.text(MoneyKeys.SUBSIDY) + " %.");
        main.add("Its operation and maintenance (O&M) cost is "
                + given(scenario, MoneyKeys.OPEX, MoneyKeys.LOCAL_OPEX, amounts.perKwp() + " a year") + ", rising "
                + scenario.text(MoneyKeys.INFLATION) + " % a year.");
        main.add("It runs for " + scenario.text(MoneyKeys.YEARS) + " years, and degradation lowers its yield by "
                + scenario.text(MoneyKeys.DEGRADATION) + " % a year. The discount rate is "
                + scenario.text(MoneyKeys.DISCOUNT) + " % a year.");
        main.add("Each kWh displaces " + given(scenario, MoneyKeys.GRID_CARBON, MoneyKeys.LOCAL_CARBON, "kg of CO2")
                + ".");
        main.add(
                "The costs of land, grid connection, storage and tax are not included, and every kWh is assumed to be sold.");
        List<Key<?>> changed = Scenario.keys().stream()
                .filter(key -> !scenario.text(key).equals(key.defaultText()))
                .toList();
        Stream<Key<?>> set =
                Scenario.keys().stream().filter(key -> !scenario.text(key).equals(Key.NONE));
        HtmlTable settings = new ReportTable<>(
                        Stream.concat(changed.stream(), set).distinct().toList())
                .text("Key", Key::name)
                .text("Value", key -> withoutFolders(scenario.text(key)) + (changed.contains(key) ? " (changed)" : ""))
                .text("Meaning", Key::meaning)
                .table();
        page.section("Assumptions", Html.list(main), Html.subheading("Every setting"), settings.sortable());
        List<String> notes =
                notices.stream().distinct().map(Provenance::withoutFolders).toList();
        page.section(
                "Data and credits",
                Html.list(credits(scenario)),
                notices.isEmpty() ? Html.EMPTY : Html.join(Html.subheading("Notes from the run"), Html.list(notes)));
    }

    private List<String> credits(Scenario scenario) {
        List<String> credits = new ArrayList<>();
        String source =
                switch (climate) {
                    case "builtin" ->
                        "Tiltmap's built-in model, fitted to NASA SSE 6 (irradiation), UEA CRU (temperature) and NOAA ETOPO5 (heights)";
                    case "clear-sky" -> "Hottel's clear-sky model, with temperatures fitted to UEA CRU";
                    case "nasa-power" -> "the POWER project of NASA Langley Research Center";
                    default -> withoutFolders(climate);
                };
        credits.add("Climate: " + source + ".");
        inputs.stream()
                .filter(input -> !ShapefileParts.isPart(input.path()))
                .map(input -> Text.format(
                        "%s: %s (SHA-256 %." + HASH_DIGITS + "s).",
                        role(input.role()),
                        input.path().getFileName(),
                        input.sha256()))
                .distinct()
                .limit(MAX_FILES)
                .forEach(credits::add);
        scenario.get(SitingKeys.CREDITS).ifPresent(credits::add);
        credits.add("Computed with Tiltmap " + Version.get()
                + ". Colours are from Viridis, Inferno, ColorBrewer, and Okabe and Ito.");
        return credits;
    }

    private static String role(InputFile.Role role) {
        return switch (role) {
            case DEM -> "Elevation model (DEM)";
            case REGIONS -> "Places";
            case CLIMATE -> "Climate file";
            case EXCLUSION -> "Exclusion";
            case MODEL -> "Fitted model";
            case LINES -> "Grid lines or roads";
            case ECONOMICS -> "Local prices or carbon";
        };
    }

    private static String given(Scenario scenario, Key<Double> key, Key<Optional<String>> local, String unit) {
        return scenario.get(local)
                        .map(source -> "what " + withoutFolders(source) + " gives for each place, or else ")
                        .orElse("")
                + scenario.text(key) + " " + unit;
    }

    private static String withoutFolders(String text) {
        return FOLDERS.matcher(text).replaceAll("");
    }
}

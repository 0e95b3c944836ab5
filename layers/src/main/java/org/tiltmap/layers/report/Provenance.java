package org.tiltmap.layers.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.tiltmap.core.pv.array.ArrayDesign;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.vector.ShapefileParts;
import org.tiltmap.layers.input.prices.CountryCarbon;
import org.tiltmap.layers.render.html.Html;
import org.tiltmap.layers.render.html.HtmlTable;
import org.tiltmap.layers.render.html.Page;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.OnlineCredits;
import org.tiltmap.layers.support.Version;
import org.tiltmap.layers.support.web.OnlinePaths;

/** Where a report's figures came from, for its last sections. */
public record Provenance(String climate, List<InputFile> inputs, List<String> notices) {
    private static final int HASH_DIGITS = 12;
    private static final int MAX_FILES = 30;

    /** Readers of a report have no use for the folders of the machine that made it. */
    private static final Pattern FOLDERS = Pattern.compile("(?<![^\\s(])(?:[A-Za-z]:)?[/\\\\](?:[^\\s/\\\\]+[/\\\\])+");

    /** The query of a web address, which may hold an access token. */
    private static final Pattern QUERY = Pattern.compile("(?i)(\\.tiff?|https?:/[^\\s?]*)\\?\\S*");

    /**
     * @param baseline the scenario against which keys count as changed
     * @param assumptions in words */
    void addTo(Page page, Scenario scenario, Scenario baseline, List<String> assumptions) {
        List<Key<?>> changed = scenario.differences(baseline);
        List<Key<?>> set = Scenario.keys().stream()
                .filter(key -> !scenario.text(key).equals(Key.NONE))
                .toList();
        page.section(
                "Assumptions",
                Html.list(assumptions),
                changed.isEmpty()
                        ? Html.paragraph("No setting was changed.")
                        : Html.join(
                                Html.subheading("Changed settings"),
                                settings(changed, scenario).plain()),
                Html.folded("Every setting", settings(set, scenario).plain()));
        List<String> notes =
                notices.stream().distinct().map(Provenance::withoutFolders).toList();
        page.section(
                "Data and credits",
                Html.list(credits(scenario)),
                notices.isEmpty() ? Html.EMPTY : Html.join(Html.subheading("Notes from the run"), Html.list(notes)));
    }

    boolean has(InputFile.Role role) {
        return inputs.stream().anyMatch(input -> input.role() == role);
    }

    /** How the modules stand, and what is lost between them and the meter. */
    static List<String> plant(Scenario scenario) {
        ArrayDesign design = scenario.design();
        List<String> rows = Mounting.ALL.stream()
                .filter(each -> design.groundCoverRatio(each) > 0)
                .map(each -> Text.format("%.0f %% (%s)", 100 * design.groundCoverRatio(each), each.adjective))
                .toList();
        String layout = rows.isEmpty()
                ? "Modules stand alone, and do not shade each other."
                : "Modules stand in rows that shade each other, and cover this share of the ground: " + Words.list(rows)
                        + ". The rows " + (design.followsGround() ? "follow the slope." : "are taken as level.");
        String faces = scenario.get(YieldKeys.BIFACIALITY) > 0
                ? "Modules also use the irradiance on their back (bifacial). "
                : "";
        String inverters = scenario.get(YieldKeys.DC_AC)
                .map(ratio -> " There is 1 kW of inverters for " + Text.number(ratio) + " kWp of modules.")
                .orElse("");
        return List.of(
                "A kWp (kilowatt-peak) is the amount of modules that gives one kilowatt at an irradiance of 1000 W/m\u00b2. A MWp is a thousand kWp, and a GWp a million.",
                layout,
                faces + "Dirt, wiring and other system losses take " + scenario.text(YieldKeys.LOSSES)
                        + " % of the energy." + inverters);
    }

    private static HtmlTable settings(List<Key<?>> keys, Scenario scenario) {
        return new ReportTable<>(keys)
                .text("Meaning", Key::meaning)
                .text(
                        "Value",
                        key -> (withoutFolders(scenario.text(key)) + " "
                                        + (Key.isNumber(scenario.text(key)) ? key.unit() : ""))
                                .strip())
                .text("Key", Key::name)
                .table();
    }

    private List<String> credits(Scenario scenario) {
        List<String> credits = new ArrayList<>();
        String source =
                switch (climate) {
                    case "builtin" ->
                        "Tiltmap's built-in model, fitted to the Global Solar Atlas of the World Bank and Solargis (CC BY 4.0) and NASA SSE 6 (irradiation), UEA CRU (temperature) and NOAA ETOPO5 (heights)";
                    case "clear-sky" -> "Hottel's clear-sky model, with temperatures fitted to UEA CRU";
                    case "nasa-power" -> "the POWER project of NASA Langley Research Center";
                    case "pvgis" ->
                        "typical years from PVGIS 5.3, by the Joint Research Centre of the European Commission";
                    default -> withoutFolders(climate);
                };
        credits.add("Climate: " + source + ".");
        inputs.stream()
                .filter(input -> !ShapefileParts.isPart(input.path()))
                .map(input -> OnlinePaths.isOnline(input.path())
                        ? role(input.role()) + ": " + OnlinePaths.name(input.path()) + "."
                        : Text.format(
                                "%s: %s (SHA-256 %." + HASH_DIGITS + "s).",
                                role(input.role()),
                                input.path().getFileName(),
                                input.sha256()))
                .distinct()
                .limit(MAX_FILES)
                .forEach(credits::add);
        if (MoneyKeys.carbonByCountry(scenario)) {
            credits.add("CO2 of the grid: " + CountryCarbon.SOURCE + ".");
        }
        credits.addAll(OnlineCredits.of(climate, inputs));
        scenario.get(SitingKeys.CREDITS).ifPresent(credits::add);
        credits.add("Computed with Tiltmap " + Version.get()
                + ". Colours are from Viridis, Inferno, ColorBrewer, and Okabe and Ito.");
        return credits;
    }

    public static String role(InputFile.Role role) {
        return switch (role) {
            case DEM -> "Elevation model (DEM)";
            case REGIONS -> "Places";
            case CLIMATE -> "Climate file";
            case EXCLUSION -> "Exclusion";
            case MODEL -> "Fitted model";
            case LINES -> "Grid lines or roads";
            case ECONOMICS -> "Local prices or carbon";
            case BUILDINGS -> "Footprints";
            case CANOPY -> "Tree heights";
            case FAR_TERRAIN -> "Terrain";
        };
    }

    public static String withoutFolders(String text) {
        return QUERY.matcher(FOLDERS.matcher(text).replaceAll("")).replaceAll("$1");
    }
}

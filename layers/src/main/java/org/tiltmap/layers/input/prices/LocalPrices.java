package org.tiltmap.layers.input.prices;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.format.raster.RasterFormats;
import org.tiltmap.layers.format.table.BadRows;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Header;
import org.tiltmap.layers.format.table.Numbers;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.input.geometry.RasterSampler;
import org.tiltmap.layers.input.geometry.TileCells;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.layers.support.web.OnlinePaths;

/**
 * Price, capex, opex and grid carbon from columns or rasters. Where those have no value, the scenario's value applies,
 * which for grid carbon may be the country's.
 */
public final class LocalPrices implements AutoCloseable {
    /** In the order in which {@link Economics#local} takes them. */
    private static final List<Key<Optional<String>>> KEYS =
            List.of(MoneyKeys.LOCAL_PRICE, MoneyKeys.LOCAL_CAPEX, MoneyKeys.LOCAL_OPEX, MoneyKeys.LOCAL_CARBON);

    /** Among the sampled values, the countries' grid carbon follows those of the keys. */
    private static final int COUNTRY = KEYS.size();

    private static final double MAX_KG_PER_KWH = 2;
    private static final String[] OTHER_UNITS = {
        "mwh", "mw", "mwp", "mwc", "w", "wp", "wc", "c", "ct", "cts", "cent", "cents", "centimes", "centavos", "g"
    };

    private final Economics base;
    private final Notices notices;
    private final Map<Integer, RasterSampler> rasters = new TreeMap<>();
    private final Economics[] byRow;
    private boolean byColumn;
    /** Whether some row has no grid carbon of its own, and so takes the country's at each place. */
    private final boolean byCountry;

    /** @param table the regions or sites, if there are any */
    public LocalPrices(Scenario scenario, @Nullable Table table, Notices notices) {
        this.base = MoneyKeys.economics(scenario);
        this.notices = notices;
        double[][] values =
                new double[KEYS.size()][table == null ? 1 : table.rows().size()];
        try {
            for (int item = 0; item < KEYS.size(); item++) {
                Arrays.fill(values[item], Double.NaN);
                Optional<String> named = scenario.get(KEYS.get(item));
                if (named.isEmpty()) {
                    hint(item, table);
                } else if (ScenarioJson.namesFile(scenario, KEYS.get(item))) {
                    RasterSampler raster = new RasterSampler(OnlinePaths.of(named.get()));
                    rasters.put(item, raster);
                    raster.file().guesses().forEach(guess -> notices.add(named.get() + " " + guess));
                } else {
                    values[item] = column(item, named.get(), table);
                    byColumn = true;
                }
            }
        } catch (BadInputException e) {
            close();
            throw e;
        }
        double[] carbon = values[KEYS.size() - 1];
        if (MoneyKeys.carbonByCountry(scenario) && table != null) {
            fillFromCountries(table, carbon);
        }
        this.byCountry =
                MoneyKeys.carbonByCountry(scenario) && Arrays.stream(carbon).anyMatch(Double::isNaN);
        this.byRow = IntStream.range(0, carbon.length)
                .mapToObj(row ->
                        byColumn ? base.local(values[0][row], values[1][row], values[2][row], carbon[row]) : base)
                .toArray(Economics[]::new);
    }

    /** The rasters that a scenario names. */
    public static List<Path> files(Scenario scenario) {
        return KEYS.stream()
                .filter(key -> ScenarioJson.namesFile(scenario, key))
                .map(key -> OnlinePaths.of(scenario.text(key)))
                .toList();
    }

    /** Whether two rows can have different prices at one place. */
    public boolean byColumn() {
        return byColumn;
    }

    /** Whether prices or grid carbon can differ within one row's shape. */
    public boolean byCell() {
        return byCountry || !rasters.isEmpty();
    }

    public Economics at(int row, Place place) {
        float[][] values = new float[COUNTRY + 1][];
        values[COUNTRY] =
                byCountry ? new float[] {(float) CountryCarbon.at(place).kgPerKwh()} : null;
        rasters.forEach((item, raster) -> values[item] = new float[] {raster.at(place)});
        return at(row, 0, values);
    }

    /** The rasters' values on a tile, for {@link #at(int, int, float[][])}. */
    public float[][] sample(TileCells cells) {
        float[][] values = new float[COUNTRY + 1][];
        values[COUNTRY] = byCountry ? CountryCarbon.at(cells) : null;
        rasters.forEach((item, raster) -> values[item] = raster.at(cells));
        return values;
    }

    public Economics at(int row, int cell, float[][] sampled) {
        Economics own = byRow[row];
        if (byCountry && Double.isNaN(own.carbon().gridKgPerKwh()) && sampled[COUNTRY] != null) {
            own = own.withGridCarbon(sampled[COUNTRY][cell]);
        }
        return rasters.isEmpty()
                ? own
                : own.local(
                        value(0, cell, sampled),
                        value(1, cell, sampled),
                        value(2, cell, sampled),
                        value(3, cell, sampled));
    }

    @Override
    public void close() {
        rasters.values().forEach(RasterSampler::close);
    }

    /** A row that lies in one country takes that country's figure throughout, even in cells that straddle the border. */
    private void fillFromCountries(Table table, double[] carbon) {
        Set<CountryCarbon.Intensity> used = new HashSet<>();
        for (int row = 0; row < carbon.length; row++) {
            Geometry shape = table.rows().get(row).geometry();
            if (Double.isNaN(carbon[row]) && shape != null) {
                List<CountryCarbon.Intensity> countries = CountryCarbon.under(shape);
                used.addAll(countries);
                if (countries.size() == 1) {
                    carbon[row] = countries.get(0).kgPerKwh();
                    byColumn = true;
                }
            }
        }
        CountryCarbon.report(used, notices);
    }

    private double value(int item, int cell, float[][] sampled) {
        if (sampled[item] == null) {
            return Double.NaN;
        }
        float value = sampled[item][cell];
        if (!fits(item, value)) {
            String name = Objects.requireNonNull(rasters.get(item)).file().name();
            if (!Float.isNaN(value)) {
                throw new BadInputException(problem(item, name + " holds " + value));
            }
            notices.add(
                    KEYS.get(item).name() + ": " + name + " has no value at some places, which take the scenario's.");
        }
        return value;
    }

    private double[] column(int item, String name, @Nullable Table table) {
        String key = KEYS.get(item).name();
        int column = table == null ? -1 : find(name, table);
        if (table == null || column < 0) {
            throw new BadInputException(key + "=" + name + " names a column, but "
                    + (table == null ? "there are no regions" : table.source() + " has only " + table.names())
                    + ". Name a column of the regions or sites, a " + RasterFormats.extensions() + " raster, or none.");
        }
        String heading = table.columns().get(column).name();
        if (Header.of(heading).unitHas(OTHER_UNITS)) {
            throw new BadInputException(
                    table.source() + ": the column " + InputLimits.excerpt(heading) + " is not in the unit of " + key
                            + ". Give currency units (not cents) per kWh or kWp, and kg of CO2 per kWh.");
        }
        BadRows bad = new BadRows(table.source());
        int empty = 0;
        for (Row row : table.rows()) {
            Cell cell = row.cells().get(column);
            if (Numbers.isMissing(cell.text())) {
                empty++;
            } else if (!fits(item, cell.number())) {
                String what = name + " is \"" + InputLimits.excerpt(cell.text()) + "\"";
                bad.add(table.source() + " row " + row.number(), problem(item, what));
            }
        }
        bad.rejectIfAny();
        if (empty > 0) {
            notices.add(key + ": " + empty + " rows of " + table.source() + " have no " + name
                    + ", and take the scenario's.");
        }
        return table.rows().stream()
                .mapToDouble(row -> row.cells().get(column).number())
                .toArray();
    }

    /** A column called price may be the price of land, so it is only suggested in a notice. */
    private void hint(int item, @Nullable Table table) {
        String key = KEYS.get(item).name();
        String name = key.substring(key.indexOf('.') + 1);
        if (table != null && find(name, table) >= 0) {
            notices.add(Message.of("The column " + name + " of " + table.source() + " is not used.")
                    .remedy("To use it, give ", KEYS.get(item).term(name), "."));
        }
    }

    /** By its whole header, else by the only one that differs in accents or a unit. */
    private static int find(String name, Table table) {
        List<Integer> alike = Header.find(table.names(), List.of(Header.of(name).key()));
        return IntStream.range(0, table.columns().size())
                .filter(column -> table.columns().get(column).name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(alike.size() == 1 ? alike.get(0) : -1);
    }

    private static boolean isCarbon(int item) {
        return item == KEYS.size() - 1;
    }

    private static boolean fits(int item, double value) {
        return value >= 0 && value <= (isCarbon(item) ? MAX_KG_PER_KWH : Float.MAX_VALUE);
    }

    private static String problem(int item, String what) {
        return what + ", which cannot be " + KEYS.get(item).name() + ". Give "
                + (isCarbon(item) ? "0 to 2 kg/kWh, not grams." : "a number of 0 or more.");
    }
}

package org.tiltmap.layers.study.regression;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.simulation.regression.FittedTilt;
import org.tiltmap.core.simulation.regression.LinearFit;
import org.tiltmap.core.simulation.regression.LinearModel;
import org.tiltmap.core.simulation.regression.RegressionTerm;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.HeightUnit;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Formula;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.sites.SiteCalculator;
import org.tiltmap.layers.format.table.BadRows;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Header;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.SiteHeading;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.sites.Site;
import org.tiltmap.layers.input.sites.SiteTable;

/**
 * The values of some variables at each row of a user's table. A variable is a column or, failing that, a layer, which
 * is then computed for the row's site.
 */
public final class Observations {
    private final Table table;
    private final List<Row> rows;
    private final @Nullable SiteTable sites;
    private final Notices notices;
    private final Map<String, List<Cell>> variables = new LinkedHashMap<>();

    /** Computes layers for sites. */
    @FunctionalInterface
    public interface Layers {
        SiteCalculator.Result run(List<Layer> layers, SiteTable sites);
    }

    /** A fit, with the equation that it gave. */
    public record Fitted(LinearModel model, LinearFit fit) {}

    private Observations(Table table, @Nullable SiteTable sites, Notices notices) {
        this.table = table;
        this.sites = sites;
        this.rows = sites == null
                ? table.rows()
                : sites.sites().stream().map(Site::row).toList();
        this.notices = notices;
    }

    public static Fitted regress(
            Path file,
            String target,
            List<RegressionTerm> terms,
            Layers layers,
            TableOptions options,
            Notices notices) {
        Table table = Tables.read(file, options, notices);
        boolean placed = SiteTable.hasPositions(table);
        SiteTable sites = placed ? SiteTable.of(table, file.toAbsolutePath().getParent(), options, notices) : null;
        Observations data = new Observations(table, sites, notices);
        String targetName = data.canonical(target);
        List<RegressionTerm> named = terms.stream()
                .map(term -> new RegressionTerm(
                        term.factors().stream().map(data::canonical).toList()))
                .toList();
        List<String> predictors = named.stream()
                .flatMap(term -> term.factors().stream())
                .distinct()
                .toList();
        if (predictors.contains(targetName)) {
            throw new BadInputException(Message.of(targetName + " is both the target and a predictor.")
                    .remedy("Choose other ", Setting.PREDICTORS, "."));
        }
        data.loadVariables(
                Stream.concat(Stream.of(targetName), predictors.stream()).toList(), layers);
        return data.fit(targetName, named, predictors, data.completeRows(options));
    }

    /** The names under which a saved model knows latitude, altitude and the layers. */
    private String canonical(String typed) {
        String lower = typed.strip().toLowerCase(Locale.ROOT);
        if (Set.of("lat", "latitude").contains(lower)) {
            return LinearModel.LATITUDE;
        }
        if (Set.of("alt", "altitude", "elevation").contains(lower)) {
            return LinearModel.ALTITUDE;
        }
        return layer(lower).isPresent() ? lower : typed.strip();
    }

    private static Optional<Layer> layer(String name) {
        return Catalogue.all().stream()
                .filter(layer -> layer.name().equals(name) && layer.formula() instanceof Formula.OfClimate)
                .findFirst();
    }

    private void loadVariables(List<String> names, Layers layers) {
        List<Layer> missing = new ArrayList<>();
        for (String name : names) {
            Optional<Integer> column = column(name);
            if (sites != null && name.equals(LinearModel.LATITUDE)) {
                variables.put(name, ofPlaces(sites, Place::latitudeDeg));
            } else if (sites != null && name.equals(LinearModel.ALTITUDE)) {
                variables.put(name, ofPlaces(sites, this::altitudeM));
            } else if (column.isPresent()) {
                variables.put(name, cells(name, column.get()));
            } else {
                missing.add(layer(name)
                        .filter(layer -> sites != null)
                        .orElseThrow(() -> new BadInputException(
                                table.source() + " has no column " + name + "." + Text.suggestion(name, table.names())
                                        + " Its columns are " + InputLimits.excerpt(table.names())
                                        + ". A layer can be computed in its place for rows with lat and lon.")));
            }
        }
        if (sites != null && !missing.isEmpty()) {
            notices.add(table.source() + " has no "
                    + missing.stream().map(Layer::name).collect(Collectors.joining(" or "))
                    + ", so Tiltmap computes what is missing for each site.");
            SiteCalculator.Result result = layers.run(missing, sites);
            for (Layer layer : missing) {
                int at = result.columns().stream().map(Column::name).toList().indexOf(layer.name());
                variables.put(
                        layer.name(),
                        result.rows().stream().map(row -> row.get(at)).toList());
            }
        }
    }

    private Optional<Integer> column(String name) {
        List<String> names = table.names();
        List<Integer> alike =
                switch (name) {
                    case LinearModel.LATITUDE -> SiteHeading.LATITUDE.in(names);
                    case LinearModel.ALTITUDE -> SiteHeading.ALTITUDE.in(names);
                    default -> List.of();
                };
        IntStream exact =
                IntStream.range(0, names.size()).filter(i -> names.get(i).equalsIgnoreCase(name));
        List<Integer> byKey =
                Header.find(names, List.of(name.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "")));
        return Stream.concat(exact.boxed(), Stream.concat(alike.stream(), byKey.stream()))
                .findFirst();
    }

    private List<Cell> cells(String name, int column) {
        boolean feet = name.equals(LinearModel.ALTITUDE)
                && Header.of(table.names().get(column)).inFeet();
        return rows.stream()
                .map(row -> row.cells().get(column))
                .map(cell -> feet ? Cell.of(HeightUnit.FT.metres() * cell.number()) : cell)
                .toList();
    }

    private static List<Cell> ofPlaces(SiteTable sites, ToDoubleFunction<Place> value) {
        return sites.sites().stream()
                .map(site -> Cell.of(value.applyAsDouble(site.place())))
                .toList();
    }

    private double altitudeM(Place place) {
        return place.altitudeM().orElseGet(() -> {
            notices.add("Sites with no altitude use the coarse built-in elevation model for the predictor alt.");
            return BuiltinClimate.groundAltitudeM(place);
        });
    }

    private int[] completeRows(TableOptions options) {
        BadRows bad = new BadRows(table.source());
        IntStream.Builder good = IntStream.builder();
        for (int i = 0; i < rows.size(); i++) {
            int row = i;
            variables.entrySet().stream()
                    .filter(variable ->
                            !Double.isFinite(variable.getValue().get(row).number()))
                    .findFirst()
                    .ifPresentOrElse(
                            variable -> bad.add(
                                    table.source() + " row " + rows.get(row).number(),
                                    variable.getKey() + " is \""
                                            + InputLimits.excerpt(
                                                    variable.getValue().get(row).text()) + "\". Give a number."),
                            () -> good.add(row));
        }
        int[] kept = good.build().toArray();
        bad.rejectOrReport(kept.length, options, notices);
        return kept;
    }

    private Fitted fit(String target, List<RegressionTerm> terms, List<String> predictors, int[] kept) {
        double[][] design = Arrays.stream(kept)
                .mapToObj(row ->
                        terms.stream().mapToDouble(term -> value(term, row)).toArray())
                .toArray(double[][]::new);
        LinearFit fit = LinearFit.of(terms.stream().map(RegressionTerm::name).toList(), design, values(target, kept));
        List<LinearModel.Range> ranges = predictors.stream()
                .map(name -> LinearModel.Range.of(name, values(name, kept)))
                .toList();
        for (LinearModel.Range range : ranges) {
            if (range.predictor().equals(LinearModel.LATITUDE) && range.min() < 0) {
                notices.add("The predictor lat counts degrees from the equator, in the south as in the north.");
                if (range.max() > 0 && FittedTilt.periodOf(target) != Period.YEAR) {
                    notices.add("The sites lie in both hemispheres, where " + target
                            + " falls in opposite seasons. Fit each by itself.");
                }
            }
        }
        return new Fitted(new LinearModel(target, terms, fit.coefficients(), ranges), fit);
    }

    private double[] values(String name, int[] kept) {
        return Arrays.stream(kept).mapToDouble(row -> value(name, row)).toArray();
    }

    private double value(RegressionTerm term, int row) {
        double product = 1;
        for (String name : term.factors()) {
            product *= name.equals(LinearModel.LATITUDE) ? Math.abs(value(name, row)) : value(name, row);
        }
        return product;
    }

    private double value(String name, int row) {
        return Objects.requireNonNull(variables.get(name)).get(row).number();
    }
}

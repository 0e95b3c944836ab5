package org.tiltmap.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geotools.api.feature.Feature;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.filter.capability.FunctionName;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Function;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.api.parameter.Parameter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.filter.FunctionImpl;
import org.geotools.filter.capability.FunctionNameImpl;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.format.crs.Projections;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.input.sites.SiteTable;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.run.SitesPipeline;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;

/** A layer's value at a geometry under an open sky, computed as a table of one site. */
final class SiteFunction extends FunctionImpl {
    enum Kind {
        TILT("solarTilt", "tilt"),
        AZIMUTH("solarAzimuth", "azimuth"),
        YIELD("solarYield", "yield"),
        CO2("solarCo2", "co2"),
        NPV("solarNpv", "npv"),
        ANY("solarLayer", null);

        final String functionName;
        /** Null where the first argument names it. */
        private final @Nullable String layer;

        Kind(String functionName, @Nullable String layer) {
            this.functionName = functionName;
            this.layer = layer;
        }

        FunctionName signature() {
            List<Parameter<?>> arguments = new ArrayList<>();
            if (layer == null) {
                arguments.add(FunctionNameImpl.parameter("layer", String.class));
            }
            arguments.add(FunctionNameImpl.parameter("geometry", Geometry.class));
            arguments.add(FunctionNameImpl.parameter("altitude", Double.class, 0, 1));
            arguments.add(FunctionNameImpl.parameter("scenario", String.class, 0, 1));
            arguments.add(FunctionNameImpl.parameter("climate", String.class, 0, 1));
            return new FunctionNameImpl(functionName, FunctionNameImpl.parameter("value", Double.class), arguments);
        }
    }

    private final Kind kind;
    /** The position of the geometry among the arguments. */
    private final int first;

    SiteFunction(Kind kind, List<Expression> arguments, @Nullable Literal fallback) {
        this.kind = kind;
        this.first = kind.layer == null ? 1 : 0;
        if (arguments.size() <= first || arguments.size() > first + 4) {
            throw new IllegalArgumentException(kind.functionName + " takes " + (first == 1 ? "a layer's name, " : "")
                    + "a geometry, and then perhaps an altitude in metres, a scenario and a climate.");
        }
        functionName = kind.signature();
        setName(kind.functionName);
        setParameters(arguments);
        setFallbackValue(fallback);
    }

    /** Null without a geometry, and where the layer has no value. */
    @Override
    public @Nullable Object evaluate(@Nullable Object feature) {
        return ProcessErrors.plain(() -> site(feature).flatMap(site -> value(site, feature)))
                .orElse(null);
    }

    private Optional<Double> value(Table site, @Nullable Object feature) {
        Layer layer = Catalogue.named(
                (kind.layer == null ? text(0, feature).orElse("") : kind.layer).toLowerCase(Locale.ROOT));
        if (layer.describesTerrain() || layer.equals(Catalogue.SHADE)) {
            throw new BadInputException(
                    "The layer " + layer.name() + " needs a DEM, which a function does not have. Use solar:TiltSites.");
        }
        Notices notices = new Notices(HostLog::logOnce);
        SitesPipeline pipeline = new SitesPipeline(
                RequestScenario.parse(text(first + 2, feature).orElse("")),
                RequestClimate.named(text(first + 3, feature).orElse(RequestClimate.BUILTIN)),
                null,
                new RunContext(new Workers(1), stage -> Progress.SILENT, notices));
        SiteTable table = SiteTable.of(site, null, TableOptions.DEFAULT, notices);
        Cell cell = pipeline.layers(table, List.of(layer)).rows().get(0).get(0);
        return cell.isEmpty() ? Optional.empty() : Optional.of(cell.number());
    }

    private Optional<Table> site(@Nullable Object feature) {
        Expression where = getParameters().get(first);
        Geometry shape = where.evaluate(feature, Geometry.class);
        if (shape == null && where.evaluate(feature) != null) {
            throw new BadInputException(
                    getName() + " needs a geometry, such as POINT(3.06 36.75), and got " + where + ".");
        }
        if (shape == null || shape.isEmpty()) {
            return Optional.empty();
        }
        Geometry lonLat = HostFeatures.inLonLat(
                shape, Projections.toLonLat(crs(where, shape, feature)), "The geometry of " + getName());
        Cell altitude = Cell.of(text(first + 1, feature).orElse(null));
        Row row = new Row(1, List.of(altitude), lonLat);
        return Optional.of(new Table(getName(), List.of(new Column("alt", Column.Type.TEXT)), List.of(row)));
    }

    /** An attribute's CRS takes precedence. A geometry made from attributes may state one of its own. */
    private CoordinateReferenceSystem crs(Expression where, Geometry shape, @Nullable Object feature) {
        Optional<CoordinateReferenceSystem> declared = declaredCrs(where, feature);
        if (shape.getUserData() instanceof CoordinateReferenceSystem own
                && !(where instanceof PropertyName && declared.isPresent())) {
            return own;
        }
        return declared.orElseGet(() -> {
            if (shape.getSRID() > 0) {
                return Projections.parse("EPSG:" + shape.getSRID());
            }
            HostLog.logOnce(getName() + " got a geometry with no CRS: x is taken as longitude and y as latitude.");
            return DefaultGeographicCRS.WGS84;
        });
    }

    /** The CRS of the first geometry of a feature that an expression reads. */
    private static Optional<CoordinateReferenceSystem> declaredCrs(Expression where, @Nullable Object object) {
        if (!(object instanceof Feature feature)) {
            return Optional.empty();
        }
        if (where instanceof Function function) {
            return function.getName().equals("geometry")
                    ? Optional.ofNullable(feature.getType().getCoordinateReferenceSystem())
                    : function.getParameters().stream()
                            .flatMap(each -> declaredCrs(each, feature).stream())
                            .findFirst();
        }
        return where instanceof PropertyName
                        && where.evaluate(feature.getType()) instanceof GeometryDescriptor attribute
                ? Optional.ofNullable(attribute.getCoordinateReferenceSystem())
                : Optional.empty();
    }

    private Optional<String> text(int position, @Nullable Object feature) {
        return position >= getParameters().size()
                ? Optional.empty()
                : Optional.ofNullable(getParameters().get(position).evaluate(feature))
                        .map(value -> value.toString().strip())
                        .filter(value -> !value.isEmpty());
    }
}

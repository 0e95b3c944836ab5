package org.tiltmap.layers.compute.roofs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.simulation.roof.FacetPotential;
import org.tiltmap.core.simulation.roof.RoofSystem;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.compute.siting.NumberColumns;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.input.regions.Regions;

/** A cadastre as tables. No column name exceeds 10 characters. */
public final class RoofTables {
    /** The first column that is added to the user's buildings, and that to the districts. */
    public static final String FIRST_OF_BUILDINGS = "cover_pct";

    public static final String FIRST_OF_DISTRICTS = "buildings";

    private record Line(int building, MappedRoof.Face face, FacetPotential.Modules modules) {}

    private RoofTables() {}

    public static Table buildings(Cadastre cadastre, Notices notices) {
        NumberColumns<Building> columns = new NumberColumns<>(cadastre.buildings())
                .real(FIRST_OF_BUILDINGS, 1, each -> each.roof().coverPercent())
                .real("roof_m2", 1, each -> each.figure(RoofSystem::roofM2))
                .real("usable_m2", 1, each -> each.figure(RoofSystem::usableM2));
        addMoney(columns, value -> each -> each.figure(system -> value.applyAsDouble(system.fleet())));
        return columns.integer(
                        "class", each -> each.figure(system -> system.rating().code()))
                .integer("rank", each -> each.rank() > 0 ? each.rank() : Double.NaN)
                .real("capex", 0, each -> each.figure(system -> system.fleet().capex()))
                .real("self_use", 1, each -> each.figure(RoofSystem::selfUsePercent))
                .addedTo(cadastre.given().footprints(), notices);
    }

    public static Table facets(Cadastre cadastre) {
        List<Line> lines = new ArrayList<>();
        for (Building building : cadastre.buildings()) {
            RoofSystem system = building.system();
            if (system != null) {
                building.roof()
                        .facets()
                        .forEach(face -> lines.add(new Line(
                                building.index() + 1, face, face.potential().modules(system.onFlat()))));
            }
        }
        return new NumberColumns<>(lines)
                .integer("building", Line::building)
                .real("slope", 1, line -> line.face.potential().slopeDeg())
                .real("aspect", 1, line -> Math.rint(10 * line.face.potential().aspectDeg()) / 10 % 360)
                .real("area_m2", 1, line -> line.face.potential().areaM2())
                .real("usable_m2", 1, line -> line.modules.usableM2())
                .real("poa", 1, line -> line.face.potential().poaKwhM2())
                .real("yield", 1, line -> line.modules.yieldKwh())
                .real("kwp", 3, line -> line.modules.kwp())
                .real("kwh_yr", 0, line -> line.modules.kwhPerYear())
                .text("layout", line -> line.modules.kwp() > 0 ? Text.word(line.modules.layout()) : "")
                .table("facets", line -> line.face.outline());
    }

    /** A district with no assessed building has empty figures. */
    public static Table districts(Regions districts, List<RoofTotals> totals, Notices notices) {
        Function<ToDoubleFunction<RoofTotals>, ToDoubleFunction<RoofTotals>> known =
                value -> each -> each.assessed() > 0 ? value.applyAsDouble(each) : Double.NaN;
        NumberColumns<RoofTotals> columns = new NumberColumns<>(totals)
                .integer(FIRST_OF_DISTRICTS, RoofTotals::buildings)
                .integer("assessed", RoofTotals::assessed)
                .real("roof_m2", 1, known.apply(RoofTotals::roofM2))
                .real("usable_m2", 1, known.apply(RoofTotals::usableM2));
        addMoney(columns, value -> known.apply(each -> value.applyAsDouble(each.all())));
        return columns.real(
                        "kwp_paying", 3, known.apply(each -> 1e3 * each.paid().mwp()))
                .addedTo(districts, notices);
    }

    private static <T> void addMoney(
            NumberColumns<T> columns, Function<ToDoubleFunction<Fleet>, ToDoubleFunction<T>> of) {
        columns.real("kwp", 3, of.apply(fleet -> 1e3 * fleet.mwp()))
                .real("kwh_yr", 0, of.apply(fleet -> 1e6 * fleet.gwhPerYear()))
                .real("co2_t_yr", 3, of.apply(fleet -> 1e3 * fleet.co2KtPerYear()))
                .real("npv", 0, of.apply(Fleet::npv))
                .real("payback", 1, of.apply(Fleet::paybackYears));
    }
}

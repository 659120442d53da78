package pecan.deploy.mobility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pecan.deploy.lab.Lab;
import pecan.sim.radio.Position;
import pecan.sim.ue.Ue;

/** A UE drives from one cell to another 1,000 m away. Each event has its place along the road. */
class MeasurementTest {
    private static final String ROAD = "cells: {west: {enb: 1, at: {x: 0}}, east: {enb: 2, at: {x: 1000}}}\nradio: ";

    private Lab lab;

    /** The serving and the neighbour cell's RSRP where the UE was handed over. */
    private record Levels(double serving, double neighbour, double metres) {}

    private Levels drive(String radio) {
        lab = Lab.at(ROAD + radio);
        Ue phone = lab.attachedPhone();
        List<Position> places = new ArrayList<>();
        phone.radio().onHandover(_ -> places.add(phone.radio().position()));
        lab.finish(phone.radio().travelTo(lab.cell("east").position(), 10));
        assertThat(places).hasSize(1);
        Position place = places.getFirst();
        return new Levels(lab.cell("west").rsrpAt(place), lab.cell("east").rsrpAt(place), place.x());
    }

    @Test
    void a3WaitsForTheOffsetAndTheHysteresis() {
        Levels levels = drive("{offset: 4, hysteresis: 2}");
        assertThat(levels.neighbour() - levels.serving()).isBetween(6.0, 7.5);
    }

    @Test
    void theTimeToTriggerPutsTheHandoverOff() {
        assertThat(drive("{time-to-trigger: 5120ms}").metres()
                        - drive("{time-to-trigger: 0ms}").metres())
                .isBetween(48.0, 55.0);
    }

    @Test
    void a4WaitsForTheNeighboursThreshold() {
        assertThat(drive("{trigger: a4, neighbour-above: -90}").neighbour()).isBetween(-89.0, -88.0);
    }

    @Test
    void a5WaitsForTheServingCellsThresholdToo() {
        assertThat(drive("{trigger: a5, neighbour-above: -120, serving-below: -108}")
                        .serving())
                .isBetween(-110.0, -109.0);
    }

    @Test
    void a2StartsTheSearchAndA1EndsIt() {
        assertThat(drive("{search-below: -108}").serving()).isBetween(-110.0, -109.0);

        lab = Lab.at(ROAD + "{search-below: -90}");
        Ue phone = lab.attachedPhone();
        lab.forgetMessages();
        lab.finish(phone.radio().travelTo(new Position(400, 0), 10));
        lab.finish(phone.radio().travelTo(Position.ORIGIN, 10));
        assertThat(List.of(lab.count("MeasurementReport"), lab.count("RRCConnectionReconfiguration")))
                .containsOnly(2L);
    }
}

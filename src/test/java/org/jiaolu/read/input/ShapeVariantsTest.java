package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.read.input.Inputs.fault;
import static org.jiaolu.read.input.Inputs.read;
import static org.jiaolu.read.input.Inputs.trains;
import static org.jiaolu.read.input.Inputs.warnings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What planners add to the plain shapes changes no train. */
class ShapeVariantsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "车次,G1,G3\n成都,6:20,8:20\n内江,7:00,9:00\n重庆,7:50,9:50\n接续车次开点,8:15,10:15",
                "车次,G1,G3\n出库时间,5:50,7:50\n成都,6:20,8:20\n重庆,7:50,9:50\n全程历时,1:30,1:30",
                "车次,G1,G3\n接续车次,G2,G4\n交路号,R1,R2\n成都,6:20,8:20\n重庆,7:50,9:50",
                "车次,G1,G3\n定员,556,1015\n成都,6:20,8:20\n股道,1,2\n重庆,7:50,9:50\n编组辆数,8,16",
                "车次,成都,重庆,停站次数\nG1,6:20,7:50,2\nG3,8:20,9:50,3",
                "车次,区间运行时分,G1,G3\n成都,0:00,6:20,8:20\n重庆,1:30,7:50,9:50",
                "交路号,R1,R2\n下行,G1,G3\n成都,6:20,8:20\n重庆,7:50,9:50",
                "车站,G1,G3\n成都,6:20,8:20\n内江,7:00,9:00\n车站,G1,G3\n永川,7:30,9:30\n重庆,7:50,9:50",
                "站名,G1,,G3,\n,到,发,到,发\n成都,,6:20,,8:20\n内江,7:00,7:02,9:00,02\n重庆,7:50,,9:50,",
                "站名,,G1,G3\n重庆,发,--,--\n,到,7:50,9:50\n内江,发,7:02,9:02\n,到,7:00,9:00\n成都,发,6:20,8:20\n,到,,",
                "G1次 成都-重庆\n站名,到点,开点\n成都,,6:20\n重庆,7:50,\n\n车次：G3\n站名,到点,开点\n成都,,8:20\n重庆,9:50,",
                "== G1\n站名,到点,开点\n成都,,6:20\n重庆,7:50,\n== G3\n站名,到点,开点\n成都,,8:20\n重庆,9:50,",
                "下行车次,始发站,终到站,计划发车,计划到达,上行车次,From,To,Scheduled Departure,Scheduled Arrival\n"
                        + "G1,成都,重庆,6:20,7:50,G3,成都,重庆,8:20,9:50"
            })
    void givesTheSameTrains(String input) {
        assertThat(trains(input)).containsExactly("G1 成都 06:20 重庆 07:50", "G3 成都 08:20 重庆 09:50");
    }

    @Test
    void aRowOfCountsIsNoTerminus() {
        String grid = "车次,G1\n成都,6:20\n内江,58\n重庆,7:50\n乘务员,4";
        assertThat(fault(grid)).contains("cell A5", "may be no station");
        assertThat(trains(grid.replace("乘务员", "note"))).containsExactly("G1 成都 06:20 重庆 07:50");
    }

    @Test
    void aLongStepIsTakenOnceItsDayIsStated() {
        String stops = "车次,站名,到点,开点\nZ1,北京,,20:10\nZ1,长沙,5:00,5:06\nZ1,昆明,21:30,";
        assertThat(fault(stops)).contains("write 45:30");
        assertThat(trains(stops.replace("21:30", "45:30"))).containsExactly("Z1 北京 20:10 昆明 45:30");
    }

    @Test
    void headcodesAreTrainNumbers() {
        assertThat(trains(",1A10,2B12\nLeeds,6:20,8:20\nYork,6:50,8:50"))
                .containsExactly("1A10 Leeds 06:20 York 06:50", "2B12 Leeds 08:20 York 08:50");
    }

    @ParameterizedTest
    @ValueSource(strings = {"第三日", "+2", "2024-07-03"})
    void aColumnGivesTheDayOfArrival(String day) {
        assertThat(trains("车次,始发站,终到站,开点,到点,出发日期,到达日\nZ21,北京西,拉萨,19:53,11:35,2024-07-01," + day))
                .containsExactly("Z21 北京西 19:53 拉萨 59:35");
    }

    @Test
    void aLineIsSentToItsOwnCommand() {
        assertThat(fault("== sections\nfrom,to,km,down,up\nA,B,2,120,120\n== depots\ndepot,station\nD,A"))
                .contains("jiaolu line");
    }

    @Test
    void noBlockIsLostUnseen() {
        assertThat(fault("G1\n站名,到点,开点\n成都,,6:20\n重庆,7:50,\n\n加开\n站名,到点,开点\n成都,,8:20\n重庆,9:50,"))
                .contains("cell A7", "no number");
        assertThat(warnings(
                        read("train,from,to,dep,arr\n101,A,B,6:20,7:50\n\ntrain,from,to,dep,back\n102,B,A,8:20,9:50")))
                .contains("cell A4", "was not read");
    }
}

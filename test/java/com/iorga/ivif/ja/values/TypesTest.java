package com.iorga.ivif.ja.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.iorga.ivif.ja.http.Json;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INTEGER  | "42"                        | 42
            LONG     | 9007199254740991            | 9007199254740991
            LONG     | 9007199254740993            | "9007199254740993"
            DECIMAL  | 12.50                       | 12.5
            DECIMAL  | 1e3                         | 1000
            DECIMAL  | 1234567890.1234567          | "1234567890.1234567"
            BOOLEAN  | "true"                      | true
            DATE     | "2024-02-29T23:30:00-11:00" | "2024-02-29"
            TIME     | "08:15"                     | "08:15:00"
            DATETIME | "2024-06-01T12:00:00+02:00" | "2024-06-01T10:00:00Z"
            DATETIME | "2024-06-01T12:00:00"       | "2024-06-01T12:00:00Z"
            """)
    void answersWithWhatABrowserReadsExactly(String name, String sent, String answered) throws Exception {
        ValueType type = named(name);
        Object value = type.read(Json.parse(sent));
        assertEquals(answered, new String(Json.write(type.toJson(value)), StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INTEGER   | 2147483648     | must be a whole number
            INTEGER   | 1.5            | must be a whole number
            DECIMAL   | "1e999999999"  | must be a number
            DOUBLE    | "NaN"          | must be a number
            BOOLEAN   | 1              | must be true or false
            CHARACTER | "ab"           | must be one character
            STRING    | ["a"]          | must be text
            DATE      | "2023-02-30"   | must be a date
            DATE      | "+10000-01-01" | must be a date
            UUID      | "1-1-1-1-1"    | must be a UUID
            """)
    void saysWhatAWrongValueMustBe(String name, String sent, String expected) throws Exception {
        ValueType type = named(name);
        String message = assertThrows(InvalidValue.class, () -> type.read(Json.parse(sent))).getMessage();
        assertTrue(message.startsWith(expected), message);
    }

    @Test
    void readsNullAsNoValue() {
        assertNull(Types.INTEGER.read(Json.parse("null")));
    }

    @Test
    void comparesDecimalsWhateverTheirScale() {
        assertTrue(Types.DECIMAL.same(new BigDecimal("2.50"), new BigDecimal("2.5")));
        assertFalse(Types.DECIMAL.same(BigDecimal.ZERO, null));
    }

    @Test
    void storesAListWithItsOrderAndItsGaps() {
        ListAsJson<Long> column = new ListAsJson<>(Types.LONG) {};
        List<Long> items = Arrays.asList(3L, null, Long.MAX_VALUE);
        assertEquals(items, column.convertToEntityAttribute(column.convertToDatabaseColumn(items)));
        assertEquals(List.of(), column.convertToEntityAttribute(null));
    }

    private static ValueType named(String name) throws ReflectiveOperationException {
        return (ValueType) Types.class.getField(name).get(null);
    }
}

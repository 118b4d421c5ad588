import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;

/** Answers each line "url, user, password, SQL" with a line "ok" and the rows, or "failed" and why. See jdbc.js. */
public class Jdbc {

    private static final String FIELD = "\u001f";
    private static final String ROW = "\u001e";
    private static final String LINE_BREAK = "\u001d";

    public static void main(String[] arguments) throws IOException {
        Map<String, Connection> connections = new HashMap<>();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            String[] fields = line.replace(LINE_BREAK, "\n").split(FIELD, -1);
            String answer;
            try {
                if (!connections.containsKey(fields[0])) {
                    connections.put(fields[0], DriverManager.getConnection(fields[0], fields[1], fields[2]));
                }
                answer = "ok" + run(connections.get(fields[0]), fields[3]);
            } catch (SQLException e) {
                answer = "failed" + ROW + e.getMessage();
            }
            out.println(answer.replaceAll("\\R", LINE_BREAK));
        }
    }

    private static String run(Connection connection, String sql) throws SQLException {
        StringBuilder rows = new StringBuilder();
        try (Statement statement = connection.createStatement()) {
            ResultSet result = statement.execute(sql) ? statement.getResultSet() : null;
            while (result != null && result.next()) {
                StringJoiner row = new StringJoiner(FIELD, ROW, "");
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    row.add(result.getString(column));
                }
                rows.append(row);
            }
        }
        return rows.toString();
    }
}

package com.iorga.ivif.ja.search;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.values.ValueType;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Restriction;
import com.iorga.ivif.ja.view.View;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the body of a search, and refuses whatever the view does not offer or the user may not use. */
@ApplicationScoped
public class SearchParser {

    @Inject
    SecurityService security;

    @Inject
    Instance<Narrowing> narrowings;

    public SearchRequest parse(View<?> view, JsonNode body) {
        requireObject(body, t("The search"));
        SearchRequest request = parseFilter(view, body.path("filter"));
        request.setText(TextSearch.read(body.path("text")));
        request.setPage(count(body, "offset", 0), count(body, "limit", SearchRequest.DEFAULT_LIMIT));
        request.setSorting(sorting(request.view(), body.path("sorting")));
        return request;
    }

    public SearchRequest parseFilter(View<?> view, JsonNode filter) {
        view.requireAccess(security);
        requireObject(filter, "\"filter\"");
        SearchRequest request = new SearchRequest(view);
        for (Map.Entry<String, JsonNode> entry : filter.properties()) {
            try {
                addFilter(request, entry.getKey(), entry.getValue());
            } catch (InvalidValue e) {
                throw new Problem(400, t("The filter \"{0}\" {1}.", entry.getKey(), e.getMessage()));
            }
        }
        return request;
    }

    private void addFilter(SearchRequest request, String name, JsonNode json) {
        View<?> view = request.view();
        Column column = view.column(name.replace('.', '_'));
        if (view.actions().containsKey(name)) {
            if (!json.isNull()) {
                addAction(request, view.actions().get(name), json);
            }
        } else if (view.filterParameters().containsKey(name)) {
            request.parameters().put(name, isBlank(json) ? null : view.filterParameters().get(name).read(json));
        } else if (column != null && column.allows(Column.Use.FILTER)) {
            request.setFilter(column.key(), isBlank(json) ? null : filterValue(column, json));
        } else {
            view.requireOpen(name.replace('.', '_'));
            addNarrowing(request, name, json);
        }
    }

    private void addNarrowing(SearchRequest request, String name, JsonNode json) {
        List<Restriction> found = narrowings.stream()
                .flatMap(narrowing -> narrowing.restrictionsFor(request.view(), name, json).stream()).toList();
        if (found.isEmpty()) {
            throw new Problem(400, t("This grid cannot be filtered by \"{0}\".", name));
        }
        found.forEach(restriction -> request.addAction(restriction, Map.of()));
    }

    private void addAction(SearchRequest request, Restriction action, JsonNode json) {
        if (!action.allowedRoles().isEmpty()) {
            security.requireAnyRole(action.allowedRoles());
        }
        requireObject(json, t("An action's filter"));
        List<Restriction.Parameter> open = action.parameters().stream().filter(p -> p.given() != null).toList();
        Map<String, Object> given = new HashMap<>();
        for (Map.Entry<String, JsonNode> entry : json.properties()) {
            Restriction.Parameter parameter = open.stream().filter(p -> p.given().equals(entry.getKey())).findFirst()
                    .or(() -> open.stream().filter(p -> p.given().equalsIgnoreCase(entry.getKey())).findFirst())
                    .orElseThrow(() -> new InvalidValue(t("takes no parameter \"{0}\"", entry.getKey())));
            given.put(parameter.given(), parameter.type().read(entry.getValue()));
        }
        for (Restriction.Parameter parameter : open) {
            if (!given.containsKey(parameter.given())) {
                throw new InvalidValue(t("needs the parameter \"{0}\"", parameter.given()));
            }
        }
        request.addAction(action, given);
    }

    private static Object filterValue(Column column, JsonNode json) {
        ValueType type = column.type();
        if (type.matching() == ValueType.Matching.TEXT) {
            return Types.STRING.fromJson(json);
        }
        if (json.isObject() && type.matching() == ValueType.Matching.RANGE) {
            if (json.properties().stream().anyMatch(end -> !List.of("from", "to").contains(end.getKey()))) {
                throw new InvalidValue(t("takes a range as {0}", "{\"from\": …, \"to\": …}"));
            }
            return new Range(rangeEnd(type, json.path("from")), rangeEnd(type, json.path("to")));
        }
        return json.isArray() && column.selections().size() == 1 ? type.list().fromJson(json) : type.fromJson(json);
    }

    private static Object rangeEnd(ValueType type, JsonNode json) {
        return isBlank(json) ? null : type.read(json);
    }

    private static SearchRequest.Sorting sorting(View<?> view, JsonNode json) {
        requireObject(json, "\"sorting\"");
        if (isBlank(json.path("ref"))) {
            return null;
        }
        Column column = view.column(json.path("ref").asText().replace('.', '_'));
        if (column == null || !column.allows(Column.Use.SORT)) {
            view.requireOpen(json.path("ref").asText().replace('.', '_'));
            throw new Problem(400, t("This grid cannot be sorted by \"{0}\".", json.path("ref").asText()));
        }
        String type = isBlank(json.path("type")) ? "asc" : json.path("type").asText();
        if (!type.equalsIgnoreCase("asc") && !type.equalsIgnoreCase("desc")) {
            throw new Problem(400, t("The type of a sorting is \"asc\" or \"desc\"."));
        }
        return new SearchRequest.Sorting(column, type.equalsIgnoreCase("desc"));
    }

    private static int count(JsonNode body, String name, int fallback) {
        JsonNode json = body.path(name);
        if (isBlank(json)) {
            return fallback;
        }
        if (!json.asText().matches("\\d{1,18}")) {
            throw new Problem(400, t("\"{0}\" must be a whole number, zero or more.", name));
        }
        return (int) Math.min(Long.parseLong(json.asText()), Integer.MAX_VALUE - SearchRequest.MAX_LIMIT);
    }

    private static void requireObject(JsonNode json, String what) {
        if (!json.isObject() && !json.isMissingNode() && !json.isNull()) {
            throw new Problem(400, t("{0} must be a JSON object.", what));
        }
    }

    private static boolean isBlank(JsonNode json) {
        return json.isMissingNode() || json.isNull() || (json.isTextual() && json.asText().isEmpty());
    }
}

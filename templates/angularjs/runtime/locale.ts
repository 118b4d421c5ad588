import angular from 'angular';
import { filters, NAMED_FORMATS } from './expressions/filters';
import { formatClock } from './values/date-format';

type Filter = (value: unknown, ...options: never[]) => unknown;

/** What AngularJS has until an application loads one of its locale files. */
const BUILT_IN = 'en-us';

function unlessLocalized(replace: (own: Filter) => Filter): angular.Injectable<(...values: never[]) => Filter> {
  return [
    '$delegate',
    '$locale',
    (own: Filter, locale: angular.ILocaleService) => (locale.id === BUILT_IN ? replace(own) : own),
  ];
}

/** AngularJS keeps its patterns and zones, and gets the names that it fills in. */
function dateFilter(own: Filter): Filter {
  return (value, ...options) => {
    const [format = 'mediumDate', zone] = options as (string | undefined)[];
    return Object.hasOwn(NAMED_FORMATS, format) && !zone ? filters.date(value, format) : own(value, ...options);
  };
}

function nameDaysAndMonths(locale: angular.ILocaleService): void {
  if (locale.id !== BUILT_IN) return;
  // 2023 began on a Sunday, as AngularJS's week does.
  const days = (weekday: 'long' | 'short'): string[] =>
    Array.from({ length: 7 }, (_, day) => formatClock(new Date(Date.UTC(2023, 0, day + 1)), { weekday }));
  const months = (month: 'long' | 'short'): string[] =>
    Array.from({ length: 12 }, (_, index) => formatClock(new Date(Date.UTC(2023, index)), { month }));
  Object.assign(locale.DATETIME_FORMATS, {
    DAY: days('long'),
    SHORTDAY: days('short'),
    MONTH: months('long'),
    SHORTMONTH: months('short'),
    STANDALONEMONTH: months('long'),
  });
}

/** Makes the filters in `<code>` write numbers and dates as the cells beside them do. */
export const browserLocale = angular
  .module('ivif.locale', [])
  .decorator(
    'numberFilter',
    unlessLocalized(() => filters.number),
  )
  .decorator(
    'currencyFilter',
    unlessLocalized(() => filters.currency),
  )
  .decorator('dateFilter', unlessLocalized(dateFilter))
  .run(['$locale', nameDaysAndMonths]);

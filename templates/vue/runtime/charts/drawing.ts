import {
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  Chart as ChartJs,
  type ChartConfiguration,
  type ChartOptions,
  DoughnutController,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  type Scale,
  Tooltip,
} from 'chart.js';
import { color } from 'chart.js/helpers';
import type { Chart } from '../dashboards/definitions';
import type { Point } from '../dashboards/points';
import { locale } from '../language/texts';

ChartJs.register(BarController, DoughnutController, LineController, CategoryScale, LinearScale);
ChartJs.register(ArcElement, BarElement, LineElement, PointElement, Filler, Tooltip);

/** As many as charts.css has. */
const COLOURS = 8;
const LONGEST_LABEL = 22;

export function colourOf({ isRest }: Point, index: number): string {
  return `var(--chart-${isRest ? 'rest' : (index % COLOURS) + 1})`;
}

/** Names need the room of a line each, where months, days and numbers read from left to right. */
export function liesSideways({ kind, group }: Chart): boolean {
  return kind === 'bar-chart' && ['relation', 'string', 'enum', 'uuid'].includes(group.type);
}

/** Draws the points in the colours that the page has now. `onPoint` is told of a click on one. */
export function draw(
  canvas: HTMLCanvasElement,
  chart: Chart,
  points: Point[],
  onPoint: (point: Point) => void,
): ChartJs {
  const paint = painterFor(canvas);
  const isPie = chart.kind === 'pie-chart';
  const isSideways = liesSideways(chart);
  ChartJs.defaults.font.family = getComputedStyle(canvas).fontFamily;
  const options: ChartOptions = {
    animation: false,
    maintainAspectRatio: false,
    locale: locale(),
    indexAxis: isSideways ? 'y' : 'x',
    // A short bar is as easy to hit as a long one.
    interaction: isPie ? { mode: 'nearest' } : { mode: 'index', axis: isSideways ? 'y' : 'x', intersect: false },
    scales: isPie ? {} : scalesOf(chart, points, isSideways, paint),
    plugins: {
      tooltip: { displayColors: false, padding: 8, callbacks: { label: ({ dataIndex }) => points[dataIndex]?.text } },
    },
    onHover(_, [active]) {
      canvas.style.cursor = active && points[active.index]?.address ? 'pointer' : '';
    },
    onClick(_, [active]) {
      const point = active && points[active.index];
      if (point) onPoint(point);
    },
  };
  const [type, look] = lookOf(chart, points, paint);
  const data = {
    labels: points.map(({ label }) => label),
    datasets: [{ ...look, data: points.map(({ value }) => value) }],
  };
  return new ChartJs(canvas, {
    type,
    data,
    options: { ...options, ...(isPie && { cutout: '62%' }) },
  } as ChartConfiguration);
}

/** Shows a point as if the pointer were on it, or with no index shows none. */
export function highlight(drawing: ChartJs, index?: number): void {
  const active = index === undefined ? [] : [{ datasetIndex: 0, index }];
  drawing.setActiveElements(active);
  drawing.tooltip?.setActiveElements(active, { x: 0, y: 0 });
  drawing.update();
}

type Paint = (cssColour: string) => string;

/** A canvas knows no variables, and the library no `color-mix()`. So a pixel is painted with the colour, and read. */
function painterFor(element: HTMLElement): Paint {
  const pixel = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  return (cssColour) => {
    element.style.color = cssColour;
    const computed = getComputedStyle(element).color;
    if (!pixel || computed.startsWith('rgb')) return computed;
    pixel.fillStyle = computed;
    pixel.fillRect(0, 0, 1, 1);
    return `rgb(${pixel.getImageData(0, 0, 1, 1).data.slice(0, 3).join(', ')})`;
  };
}

function lookOf({ kind }: Chart, points: Point[], paint: Paint): [type: string, look: object] {
  const [main, surface] = [paint('var(--chart-1)'), paint('var(--app-surface)')];
  if (kind === 'bar-chart') return ['bar', { backgroundColor: main, borderRadius: 3, maxBarThickness: 28 }];
  if (kind === 'pie-chart') {
    const backgroundColor = points.map((point, index) => paint(colourOf(point, index)));
    return ['doughnut', { backgroundColor, borderColor: surface, hoverBorderColor: surface }];
  }
  const backgroundColor = color(main).alpha(0.12).rgbString();
  const line = { borderColor: main, borderWidth: 2, cubicInterpolationMode: 'monotone', fill: 'origin' };
  return ['line', { ...line, backgroundColor, pointBackgroundColor: main, pointRadius: 2.5, pointHoverRadius: 5 }];
}

function scalesOf(chart: Chart, points: Point[], isSideways: boolean, paint: Paint): ChartOptions['scales'] {
  const [text, line] = [paint('var(--app-muted)'), paint('var(--app-line)')];
  const isWhole = points.every(({ value }) => Number.isInteger(value ?? 0));
  const values = {
    beginAtZero: true,
    border: { display: false },
    grid: { color: line, drawTicks: false },
    ticks: { color: text, padding: 6, maxTicksLimit: 6, maxRotation: 0, precision: isWhole ? 0 : undefined },
  };
  const groups = {
    // One point alone would sit on the axis.
    offset: chart.kind === 'bar-chart' || points.length === 1,
    border: { color: line },
    grid: { display: false },
    ticks: {
      color: text,
      maxRotation: 0,
      autoSkip: !isSideways,
      autoSkipPadding: 12,
      callback(this: Scale, index: number | string): string {
        const label = this.getLabelForValue(Number(index));
        return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
      },
    },
  };
  return isSideways ? { x: values, y: groups } : { x: groups, y: values };
}

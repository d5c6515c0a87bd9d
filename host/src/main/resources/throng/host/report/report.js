// Draws each chart from the JSON that follows it. Series differ in dash or symbol as well as in colour.
(() => {
  const colours = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#17212f'];
  const dashes = ['solid', 'solid', [7, 3], [2, 3], [10, 3, 2, 3], [4, 4], [1, 4]];
  const symbols = ['circle', 'triangle', 'rect', 'diamond'];
  const soft = '#5a6675';

  function series({name, style, points}, n) {
    const color = style === 'reference' ? '#17212f' : colours[n % colours.length];
    const common = {name, data: points, itemStyle: {color}};
    const line = {...common, type: 'line', symbol: 'none', lineStyle: {width: 2, type: dashes[n % dashes.length]}};
    const symbol = symbols[n % symbols.length];
    return {
      line,
      area: {...line, areaStyle: {opacity: 0.12}},
      reference: {...line, lineStyle: {width: 1.5, type: 'dashed'}},
      dots: {...common, type: 'scatter', symbol, symbolSize: 8, itemStyle: {color, opacity: 1}, z: 4},
      cloud: {...common, type: 'scatter', symbol, symbolSize: 5, itemStyle: {color, opacity: 0.4}},
    }[style];
  }

  const axis = (name, nameGap) => ({
    type: 'value', name, nameGap, nameLocation: 'middle', min: 0,
    axisLine: {lineStyle: {color: soft}}, splitLine: {lineStyle: {color: '#e9ecf0'}},
  });

  // All are measured before any is drawn, so that the page is laid out once.
  const boxes = [...document.querySelectorAll('.chart')];
  const charts = boxes.map(box => echarts.init(box, null, {renderer: 'svg'}));
  charts.forEach((chart, n) => {
    const data = JSON.parse(boxes[n].nextElementSibling.textContent);
    const scattered = data.series.some(s => s.style === 'dots');
    const highest = Math.max(...data.series.flatMap(s => s.points.map(point => point[1])));
    chart.setOption({
      animation: false,
      textStyle: {fontFamily: getComputedStyle(document.body).fontFamily},
      grid: {left: highest >= 1000 ? 68 : 50, right: 16, top: data.series.length > 4 ? 54 : 36, bottom: 42},
      legend: {
        top: 4, right: 0, itemHeight: 9, itemWidth: 20, textStyle: {color: soft, width: 110, overflow: 'truncate'},
        data: data.series.map(({name, style}) => ({name, itemStyle: {opacity: /dots|cloud/.test(style) ? 1 : 0}})),
      },
      // Rich text is drawn, never parsed as HTML, so names from a scenario stay text.
      tooltip: {trigger: scattered ? 'item' : 'axis', renderMode: 'richText', confine: true},
      xAxis: axis(data.x, 26),
      yAxis: axis(data.y, highest >= 1000 ? 54 : 36),
      series: data.series.map(series),
    });
  });

  // With a view box, a chart scales to the paper.
  const fit = () => charts.forEach((chart, n) =>
    boxes[n].querySelector('svg').setAttribute('viewBox', `0 0 ${chart.getWidth()} ${chart.getHeight()}`));
  fit();
  addEventListener('resize', () => {
    if (!matchMedia('print').matches) {
      charts.forEach(chart => chart.resize());
      fit();
    }
  });
})();

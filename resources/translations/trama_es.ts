<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>ArcTool</name>
    <message>
        <source>Drag the arc&apos;s shoulder to change its weight.</source>
        <translation>Arrastre el hombro del arco para cambiar su peso.</translation>
    </message>
    <message>
        <source>Click an arc to inspect it.</source>
        <translation>Haga clic en un arco para examinarlo.</translation>
    </message>
</context>
<context>
    <name>CellTool</name>
    <message>
        <source>Point at a cell to see its quality.</source>
        <translation>Señale una celda para ver su calidad.</translation>
    </message>
    <message>
        <source>Cell (%1, %2), on an island</source>
        <translation>Celda (%1, %2), en una isla</translation>
    </message>
    <message>
        <source>Cell (%1, %2)</source>
        <translation>Celda (%1, %2)</translation>
    </message>
</context>
<context>
    <name>ContourDetails</name>
    <message>
        <source>Region</source>
        <translation>Región</translation>
    </message>
    <message>
        <source>Vertex</source>
        <translation>Vértice</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Click a vertex on the canvas, or type its number.</source>
        <translation>Haga clic en un vértice del lienzo o escriba su número.</translation>
    </message>
    <message>
        <source>Keep sharp</source>
        <translation>Conservar sin suavizar</translation>
    </message>
    <message>
        <source>Insert After</source>
        <translation>Insertar después</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>Vértices</translation>
    </message>
    <message>
        <source>Islands</source>
        <translation>Islas</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Coordenadas</translation>
    </message>
    <message>
        <source>Estimated</source>
        <translation>Estimada</translation>
    </message>
    <message>
        <source>Tangent (°)</source>
        <translation>Tangente (°)</translation>
    </message>
    <message>
        <source>Counter-clockwise from the x axis, the way the outline runs. −1 lets Trama estimate it.</source>
        <translation>En sentido antihorario desde el eje x, en la dirección del perfil. Con −1 la estima Trama.</translation>
    </message>
</context>
<context>
    <name>ContourPanel</name>
    <message>
        <source>Accept</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Draw New</source>
        <translation>Dibujar nuevo</translation>
    </message>
    <message>
        <source>Reading Options…</source>
        <translation>Opciones de lectura…</translation>
    </message>
    <message>
        <source>Read the file again with another coordinate system, columns or decimal mark</source>
        <translation>Volver a leer el archivo con otro sistema de coordenadas, otras columnas u otro separador decimal</translation>
    </message>
    <message>
        <source>Draw Island</source>
        <translation>Dibujar isla</translation>
    </message>
    <message>
        <source>Snap to vertices and to the graticule</source>
        <translation>Ajustar a los vértices y a la cuadrícula</translation>
    </message>
    <message>
        <source>Finish Drawing</source>
        <translation>Terminar el dibujo</translation>
    </message>
    <message>
        <source>Unnamed</source>
        <translation>Sin nombre</translation>
    </message>
    <message>
        <source>%1. %2 (%3 vertices)</source>
        <translation>%1. %2 (%3 vértices)</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polígono</translation>
    </message>
    <message>
        <source>The file holds several polygons. Trama grids one.</source>
        <translation>El archivo contiene varios polígonos. Trama genera la malla de uno.</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Esquinas</translation>
    </message>
    <message>
        <source>They stay where they are.</source>
        <translation>Se quedan donde están.</translation>
    </message>
    <message>
        <source>Trama chooses them from the shape.</source>
        <translation>Trama las elige según la forma.</translation>
    </message>
    <message>
        <source>Corner %1</source>
        <translation>Esquina %1</translation>
    </message>
    <message>
        <source>The vertex at which corner %1 lies, counted from 1 in the file&apos;s order</source>
        <translation>El vértice en que está la esquina %1, contado desde 1 en el orden del archivo</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Elegir</translation>
    </message>
    <message>
        <source>Click the four corners on the canvas</source>
        <translation>Marcar las cuatro esquinas en el lienzo</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Rotar</translation>
    </message>
    <message>
        <source>Make corner 2 the first, which swaps i and j</source>
        <translation>Hacer de la esquina 2 la primera, lo que intercambia i y j</translation>
    </message>
    <message>
        <source>Let Trama</source>
        <translation>Automáticas</translation>
    </message>
    <message>
        <source>Let Trama Choose Corners</source>
        <translation>Dejar que Trama elija las esquinas</translation>
    </message>
    <message>
        <source>Let Trama choose the corners from the shape</source>
        <translation>Dejar que Trama elija las esquinas según la forma</translation>
    </message>
    <message>
        <source>Rotate Corners</source>
        <translation>Rotar las esquinas</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Simplificar</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>How far the contour may stray from the outline to save vertices.</source>
        <translation>Cuánto puede apartarse el contorno del perfil original para ahorrar vértices.</translation>
    </message>
    <message>
        <source>Every vertex is kept.</source>
        <translation>Se conservan todos los vértices.</translation>
    </message>
    <message>
        <source>%1 of %2 vertices are left.&lt;br&gt;%3 of the area is lost or gained.</source>
        <translation>Quedan %1 de %2 vértices.&lt;br&gt;Se pierde o se gana el %3 del área.</translation>
    </message>
    <message>
        <source>Contour</source>
        <translation>Contorno</translation>
    </message>
    <message>
        <source>The outline of the region, and the four corners that cut it into the grid&apos;s sides. Open a file, draw, or paste rows of x and y. Trama repairs small faults and chooses the corners; move them if the grid should run another way.</source>
        <translation>El perfil de la región y las cuatro esquinas que lo dividen en los lados de la malla. Abra un archivo, dibuje o pegue filas de x e y. Trama repara los defectos pequeños y elige las esquinas; muévalas si la malla debe orientarse de otro modo.</translation>
    </message>
    <message>
        <source>Read as Longitude and Latitude</source>
        <translation>Leer como longitud y latitud</translation>
    </message>
</context>
<context>
    <name>CornerPicker</name>
    <message>
        <source>Click corner %1 of 4 on the shore. Esc keeps the old corners.</source>
        <translation>Haga clic en la orilla para la esquina %1 de 4. Esc conserva las anteriores.</translation>
    </message>
    <message>
        <source>Pick Corners</source>
        <translation>Elegir las esquinas</translation>
    </message>
</context>
<context>
    <name>CornerTool</name>
    <message>
        <source>Drag a numbered corner along the shore.</source>
        <translation>Arrastre una esquina numerada por la orilla.</translation>
    </message>
</context>
<context>
    <name>Dialogs</name>
    <message>
        <source>Any known format</source>
        <translation>Cualquier formato conocido</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Sistema de coordenadas</translation>
    </message>
    <message>
        <source>such as EPSG:4326</source>
        <translation>por ejemplo, EPSG:4326</translation>
    </message>
    <message>
        <source>Reading Options</source>
        <translation>Opciones de lectura</translation>
    </message>
    <message>
        <source>Settle what the file leaves open. Longitude and latitude are EPSG:4326; with that, the grid&apos;s angles are true on the ground.</source>
        <translation>Precise lo que el archivo no dice. La longitud y la latitud son EPSG:4326; con ello, los ángulos de la malla son los del terreno.</translation>
    </message>
    <message>
        <source>Column of x</source>
        <translation>Columna de x</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Column of y</source>
        <translation>Columna de y</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Separador decimal</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>Export Curve</source>
        <translation>Exportar la curva</translation>
    </message>
    <message>
        <source>A format without conics gets polynomial curves within the tolerance. A table gets points at equal lengths.</source>
        <translation>Un formato sin cónicas recibe curvas polinomiales dentro de la tolerancia. Una tabla recibe puntos a longitudes iguales.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>Approximation</source>
        <translation>Aproximación</translation>
    </message>
    <message>
        <source>Degree</source>
        <translation>Grado</translation>
    </message>
    <message>
        <source>Points in a table</source>
        <translation>Puntos de una tabla</translation>
    </message>
    <message>
        <source>Coordinates of Exports</source>
        <translation>Coordenadas de exportación</translation>
    </message>
    <message>
        <source>Leave this empty to export in the coordinates of the input. Another system needs the input&apos;s own to be known.</source>
        <translation>Déjelo vacío para exportar en las coordenadas de la entrada. Para usar otro sistema hay que conocer el de la entrada.</translation>
    </message>
    <message>
        <source>About Trama</source>
        <translation>Acerca de Trama</translation>
    </message>
    <message>
        <source>&lt;p&gt;Structured grids of convex quadrilaterals for plane regions, after UNAM&apos;s UNAMALLA.&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3 or later. The window is made with Qt and QCustomPlot, and its colour scale is from ColorBrewer.&lt;/p&gt;</source>
        <translation>&lt;p&gt;Mallas estructuradas de cuadriláteros convexos para regiones planas, a la manera de UNAMALLA, de la UNAM.&lt;/p&gt;&lt;p&gt;Software libre bajo la Licencia Pública General de GNU, versión 3 o posterior. La ventana está hecha con Qt y QCustomPlot, y su escala de colores es de ColorBrewer.&lt;/p&gt;</translation>
    </message>
</context>
<context>
    <name>DrawTool</name>
    <message>
        <source>Click to add a vertex. Click the first one or press Enter to finish. Shift turns snapping off.</source>
        <translation>Haga clic para añadir un vértice. Para terminar, haga clic en el primero o pulse Intro. Mayús desactiva el ajuste.</translation>
    </message>
    <message>
        <source>Delete Vertex</source>
        <translation>Eliminar el vértice</translation>
    </message>
</context>
<context>
    <name>Edits</name>
    <message>
        <source>Move Vertex</source>
        <translation>Mover el vértice</translation>
    </message>
    <message>
        <source>Insert Vertex</source>
        <translation>Insertar un vértice</translation>
    </message>
    <message>
        <source>Delete Vertex</source>
        <translation>Eliminar el vértice</translation>
    </message>
    <message>
        <source>Keep Sharp</source>
        <translation>Conservar sin suavizar</translation>
    </message>
    <message>
        <source>Change Weight</source>
        <translation>Cambiar el peso</translation>
    </message>
    <message>
        <source>Turn Tangent</source>
        <translation>Girar la tangente</translation>
    </message>
    <message>
        <source>Move Corner</source>
        <translation>Mover la esquina</translation>
    </message>
    <message>
        <source>Copy two columns, x and y, first.</source>
        <translation>Copie primero dos columnas, x e y.</translation>
    </message>
    <message>
        <source>Nothing was pasted. %1</source>
        <translation>No se pegó nada. %1</translation>
    </message>
    <message>
        <source>Paste Rows</source>
        <translation>Pegar filas</translation>
    </message>
    <message>
        <source>Drop Unfinished Island</source>
        <translation>Descartar la isla inconclusa</translation>
    </message>
</context>
<context>
    <name>GridLayer</name>
    <message>
        <source>Zoom in to see every line</source>
        <translation>Acerque para ver todas las líneas</translation>
    </message>
</context>
<context>
    <name>LawForm</name>
    <message>
        <source>Law</source>
        <translation>Ley</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Automática</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Uniforme</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponencial</translation>
    </message>
    <message>
        <source>Quadratic</source>
        <translation>Cuadrática</translation>
    </message>
    <message>
        <source>Geometric</source>
        <translation>Geométrica</translation>
    </message>
    <message>
        <source>Tanh</source>
        <translation>Tanh</translation>
    </message>
    <message>
        <source>Curvature</source>
        <translation>Curvatura</translation>
    </message>
    <message>
        <source>How nodes are spread along the side. Those of an Auto side may slide to make a better grid.</source>
        <translation>Cómo se reparten los nodos a lo largo del lado. Los de un lado automático pueden deslizarse para mejorar la malla.</translation>
    </message>
    <message>
        <source>Same law on the opposite side</source>
        <translation>La misma ley en el lado opuesto</translation>
    </message>
    <message>
        <source>Change Law</source>
        <translation>Cambiar la ley</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Final</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Extremos</translation>
    </message>
    <message>
        <source>Slight</source>
        <translation>Leve</translation>
    </message>
    <message>
        <source>Mild</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Marked</source>
        <translation>Marcada</translation>
    </message>
    <message>
        <source>Strong</source>
        <translation>Fuerte</translation>
    </message>
    <message>
        <source>Positive clusters nodes at the start of the side, negative at its end</source>
        <translation>Un valor positivo concentra los nodos al inicio del lado; uno negativo, al final</translation>
    </message>
    <message>
        <source>The share of the nodes that come before the joint</source>
        <translation>La fracción de los nodos que queda antes de la unión</translation>
    </message>
    <message>
        <source>The share of the length that comes before the joint</source>
        <translation>La fracción de la longitud que queda antes de la unión</translation>
    </message>
    <message>
        <source>The step at the joint, relative to an even step</source>
        <translation>El paso en la unión, respecto de un paso uniforme</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Razón</translation>
    </message>
    <message>
        <source>Each step over the one before</source>
        <translation>Cada paso dividido entre el anterior</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Primero</translation>
    </message>
    <message>
        <source>The length of the first step</source>
        <translation>La longitud del primer paso</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>Último</translation>
    </message>
    <message>
        <source>The length of the last step</source>
        <translation>La longitud del último paso</translation>
    </message>
    <message>
        <source>The share of the nodes that go where the side turns</source>
        <translation>La fracción de los nodos que va adonde el lado gira</translation>
    </message>
    <message>
        <source>Preset: where the nodes cluster, or how much</source>
        <translation>Ajuste predefinido: dónde se concentran los nodos, o cuánto</translation>
    </message>
    <message>
        <source>The law: each node&apos;s fraction of the side&apos;s length</source>
        <translation>La ley: la fracción de la longitud del lado en que está cada nodo</translation>
    </message>
    <message>
        <source>Drag the point to change the law</source>
        <translation>Arrastre el punto para cambiar la ley</translation>
    </message>
</context>
<context>
    <name>LegendLayer</name>
    <message>
        <source>Click to place the first vertex,
paste rows of x and y, or drop a file here.</source>
        <translation>Haga clic para colocar el primer vértice,
pegue filas de x e y, o suelte aquí un archivo.</translation>
    </message>
    <message>
        <source>The grid is out of date. Press F5.</source>
        <translation>La malla no está al día. Pulse F5.</translation>
    </message>
    <message>
        <source>Press F5 for a grid.</source>
        <translation>Pulse F5 para obtener una malla.</translation>
    </message>
    <message>
        <source>Optimizing…</source>
        <translation>Optimizando…</translation>
    </message>
    <message>
        <source>Optimized grid, %1 × %2</source>
        <translation>Malla optimizada, %1 × %2</translation>
    </message>
    <message>
        <source>Grid as read, %1 × %2</source>
        <translation>Malla leída, %1 × %2</translation>
    </message>
    <message>
        <source>TFI grid, %1 × %2</source>
        <translation>Malla TFI, %1 × %2</translation>
    </message>
    <message>
        <source>Press F5 to optimize it.</source>
        <translation>Pulse F5 para optimizarla.</translation>
    </message>
    <message>
        <source>Cells highlighted: %1</source>
        <translation>Celdas resaltadas: %1</translation>
    </message>
</context>
<context>
    <name>MeshPanel</name>
    <message>
        <source>Sides</source>
        <translation>Lados</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Generar</translation>
    </message>
    <message>
        <source>Show the grid that transfinite interpolation gives</source>
        <translation>Mostrar la malla que da la interpolación transfinita</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>Optimizar</translation>
    </message>
    <message>
        <source>Untangle and improve the grid (F5)</source>
        <translation>Desdoblar y mejorar la malla (F5)</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>By nodes</source>
        <translation>Por nodos</translation>
    </message>
    <message>
        <source>By cells</source>
        <translation>Por celdas</translation>
    </message>
    <message>
        <source>Change Size</source>
        <translation>Cambiar el tamaño</translation>
    </message>
    <message>
        <source>Nodes along i, on sides 1 and 3</source>
        <translation>Nodos a lo largo de i, en los lados 1 y 3</translation>
    </message>
    <message>
        <source>Nodes along j, on sides 2 and 4</source>
        <translation>Nodos a lo largo de j, en los lados 2 y 4</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nodos</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Unas</translation>
    </message>
    <message>
        <source>About this many cells, in the proportions that suit the region.</source>
        <translation>Aproximadamente tantas celdas, en las proporciones que convienen a la región.</translation>
    </message>
    <message>
        <source>Name of the side</source>
        <translation>Nombre del lado</translation>
    </message>
    <message>
        <source>The side&apos;s name in exported files, such as inlet</source>
        <translation>El nombre del lado en los archivos exportados, como entrada</translation>
    </message>
    <message>
        <source>Name Side</source>
        <translation>Nombrar el lado</translation>
    </message>
    <message>
        <source>Optimizer</source>
        <translation>Optimizador</translation>
    </message>
    <message>
        <source>Functional</source>
        <translation>Funcional</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Automática</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Sin optimizar</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Orthogonality</source>
        <translation>Ortogonalidad</translation>
    </message>
    <message>
        <source>Area-orthogonality</source>
        <translation>Área-ortogonalidad</translation>
    </message>
    <message>
        <source>Smoothness</source>
        <translation>Suavidad</translation>
    </message>
    <message>
        <source>Change Functional</source>
        <translation>Cambiar el funcional</translation>
    </message>
    <message>
        <source>What is improved once the grid is convex. Auto balances angles and sizes.</source>
        <translation>Lo que se mejora una vez que la malla es convexa. La opción automática equilibra ángulos y tamaños.</translation>
    </message>
    <message>
        <source>Change Alpha Convexity</source>
        <translation>Cambiar la convexidad alfa</translation>
    </message>
    <message>
        <source>Alpha Convexity</source>
        <translation>Convexidad alfa</translation>
    </message>
    <message>
        <source>A cell is convex if the area at each of its corners exceeds this fraction of the mean.</source>
        <translation>Una celda es convexa si el área en cada una de sus esquinas supera esta fracción de la media.</translation>
    </message>
    <message>
        <source>Change Boundary</source>
        <translation>Cambiar la frontera</translation>
    </message>
    <message>
        <source>Nodes of Auto sides may slide</source>
        <translation>Deslizar los nodos de lados automáticos</translation>
    </message>
    <message>
        <source>TFI Mesh</source>
        <translation>Malla TFI</translation>
    </message>
    <message>
        <source>Generate spreads nodes on the four sides and fills the region by transfinite interpolation (TFI), which often folds: folded cells are red. Optimize untangles and improves the grid. Give a side a law only where you want to set its spacing.</source>
        <translation>Generar reparte nodos en los cuatro lados y llena la región por interpolación transfinita (TFI), que a menudo se dobla: las celdas dobladas se ven en rojo. Optimizar desdobla y mejora la malla. Dé una ley a un lado solo si quiere fijar su espaciado.</translation>
    </message>
</context>
<context>
    <name>QualityDetails</name>
    <message>
        <source>Histogram of the cells</source>
        <translation>Histograma de las celdas</translation>
    </message>
    <message>
        <source>Progress of the optimizer</source>
        <translation>Avance del optimizador</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Optimized</source>
        <translation>Optimizada</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Measure of quality</source>
        <translation>Medida de calidad</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Worst Cell</source>
        <translation>Peor celda</translation>
    </message>
    <message>
        <source>All Cells</source>
        <translation>Todas las celdas</translation>
    </message>
    <message>
        <source>Corners while optimizing</source>
        <translation>Esquinas al optimizar</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>No está al día</translation>
    </message>
    <message>
        <source>No grid yet</source>
        <translation>Aún no hay malla</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Every cell is convex</source>
        <translation>Todas las celdas son convexas</translation>
    </message>
    <message>
        <source>The grid is not convex</source>
        <translation>La malla no es convexa</translation>
    </message>
    <message>
        <source>The grid overlaps itself</source>
        <translation>La malla se traslapa consigo misma</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Non-convex</source>
        <translation>No convexas</translation>
    </message>
    <message>
        <source>Worst corner</source>
        <translation>Peor esquina</translation>
    </message>
    <message>
        <source>Mean corner</source>
        <translation>Esquina media</translation>
    </message>
    <message>
        <source>Misfit</source>
        <translation>Desajuste</translation>
    </message>
    <message>
        <source>Click a bar, or drag over several, to highlight their cells</source>
        <translation>Haga clic en una barra, o arrastre sobre varias, para resaltar sus celdas</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>media</translation>
    </message>
    <message>
        <source>worst</source>
        <translation>peor</translation>
    </message>
</context>
<context>
    <name>ReparametrizeDetails</name>
    <message>
        <source>Length s(t)</source>
        <translation>Longitud s(t)</translation>
    </message>
    <message>
        <source>Its inverse t(s)</source>
        <translation>Su inversa t(s)</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Lado</translation>
    </message>
</context>
<context>
    <name>ReparametrizePanel</name>
    <message>
        <source>Arc length</source>
        <translation>Longitud de arco</translation>
    </message>
    <message>
        <source>Change Accuracy</source>
        <translation>Cambiar la precisión</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Precisión</translation>
    </message>
    <message>
        <source>The largest error of a length, as a fraction of its side.</source>
        <translation>El mayor error de una longitud, como fracción de su lado.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Nodes before, at equal t (dots)</source>
        <translation>Nodos antes, a igual t (puntos)</translation>
    </message>
    <message>
        <source>Nodes after, at equal length (circles)</source>
        <translation>Nodos después, a igual s (círculos)</translation>
    </message>
    <message>
        <source>Nodes on a side</source>
        <translation>Nodos por lado</translation>
    </message>
    <message>
        <source>Only for this picture. The grid&apos;s size is set in TFI Mesh.</source>
        <translation>Solo para esta imagen. El tamaño de la malla se fija en Malla TFI.</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Generar</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>Arcos</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Side %1</source>
        <translation>Lado %1</translation>
    </message>
    <message>
        <source>The reparametrization is accepted.</source>
        <translation>Se aceptó la reparametrización.</translation>
    </message>
    <message>
        <source>Save as .rls…</source>
        <translation>Guardar como .rls…</translation>
    </message>
    <message>
        <source>Reparametrize</source>
        <translation>Reparametrizar</translation>
    </message>
    <message>
        <source>Equal steps of a spline&apos;s own parameter t are not equal steps along the shore. This stage measures the length s(t) of each side and inverts it, so that nodes can be placed by true length. It seldom needs a change.</source>
        <translation>Pasos iguales del parámetro t de un spline no son pasos iguales a lo largo de la orilla. Esta etapa mide la longitud s(t) de cada lado y la invierte, para poder colocar los nodos por su longitud verdadera. Rara vez hay que cambiar algo.</translation>
    </message>
</context>
<context>
    <name>SideTool</name>
    <message>
        <source>Click a side to select it.</source>
        <translation>Haga clic en un lado para seleccionarlo.</translation>
    </message>
</context>
<context>
    <name>SplineDetails</name>
    <message>
        <source>Curvature along the side</source>
        <translation>Curvatura a lo largo del lado</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparación</translation>
    </message>
    <message>
        <source>Curvature</source>
        <translation>Curvatura</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Lado</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Arco</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Click an arc on the canvas, or type its number on this side.</source>
        <translation>Haga clic en un arco del lienzo o escriba su número en este lado.</translation>
    </message>
    <message>
        <source>Show the rest of its conic</source>
        <translation>Mostrar el resto de su cónica</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Keep Its Vertex Sharp</source>
        <translation>Conservar su vértice sin suavizar</translation>
    </message>
    <message>
        <source>Straight segment</source>
        <translation>Segmento recto</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Circunferencia</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Elipse</translation>
    </message>
    <message>
        <source>Parabola</source>
        <translation>Parábola</translation>
    </message>
    <message>
        <source>Hyperbola</source>
        <translation>Hipérbola</translation>
    </message>
    <message>
        <source>Cubic</source>
        <translation>Cúbica</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Bending</source>
        <translation>Flexión</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>rechazada</translation>
    </message>
    <message>
        <source>Length along the side</source>
        <translation>Longitud a lo largo del lado</translation>
    </message>
</context>
<context>
    <name>SplinePanel</name>
    <message>
        <source>Smoothing</source>
        <translation>Suavizado</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Conic arcs at the vertices</source>
        <translation>Arcos cónicos en los vértices</translation>
    </message>
    <message>
        <source>Fair, through the vertices</source>
        <translation>Armoniosa, por los vértices</translation>
    </message>
    <message>
        <source>Cubic, through the vertices</source>
        <translation>Cúbica, por los vértices</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Change Method</source>
        <translation>Cambiar el método</translation>
    </message>
    <message>
        <source>Scale of λ</source>
        <translation>Escala de λ</translation>
    </message>
    <message>
        <source>Scale λ</source>
        <translation>Escalar λ</translation>
    </message>
    <message>
        <source>How much length counts against bending. Above 1 the curve is tighter; 1 reproduces circles.</source>
        <translation>Cuánto pesa la longitud frente a la flexión. Por encima de 1 la curva es más tensa; con 1 reproduce circunferencias.</translation>
    </message>
    <message>
        <source>Match curvature at joins (G2)</source>
        <translation>Igualar la curvatura en las uniones (G2)</translation>
    </message>
    <message>
        <source>Match Curvature</source>
        <translation>Igualar la curvatura</translation>
    </message>
    <message>
        <source>Round the four corners too</source>
        <translation>Redondear también las cuatro esquinas</translation>
    </message>
    <message>
        <source>Round Corners</source>
        <translation>Redondear las esquinas</translation>
    </message>
    <message>
        <source>Reset Weights and Sharp Vertices</source>
        <translation>Restablecer pesos y vértices</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Original outline</source>
        <translation>Perfil original</translation>
    </message>
    <message>
        <source>Control polygon</source>
        <translation>Polígono de control</translation>
    </message>
    <message>
        <source>Curvature comb</source>
        <translation>Peine de curvatura</translation>
    </message>
    <message>
        <source>All methods, to compare them</source>
        <translation>Todos los métodos, para compararlos</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Generar</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Change Smoothing</source>
        <translation>Cambiar el suavizado</translation>
    </message>
    <message>
        <source>Less Smoothing</source>
        <translation>Suavizar menos</translation>
    </message>
    <message>
        <source>More Smoothing</source>
        <translation>Suavizar más</translation>
    </message>
    <message>
        <source>Tension</source>
        <translation>Tensión</translation>
    </message>
    <message>
        <source>Multiplies every arc&apos;s weight. A heavier arc keeps closer to its vertex.</source>
        <translation>Multiplica el peso de cada arco. Un arco de mayor peso se acerca más a su vértice.</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Pesos</translation>
    </message>
    <message>
        <source>Cosine</source>
        <translation>Coseno</translation>
    </message>
    <message>
        <source>Piecewise (UNAMALLA 3.0)</source>
        <translation>Por tramos (UNAMALLA 3.0)</translation>
    </message>
    <message>
        <source>Change Weight Rule</source>
        <translation>Cambiar la regla de pesos</translation>
    </message>
    <message>
        <source>How an arc&apos;s weight follows from the angle at its vertex.</source>
        <translation>Cómo se obtiene el peso de un arco a partir del ángulo en su vértice.</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Corte</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Global (UNAMALLA)</source>
        <translation>Global (UNAMALLA)</translation>
    </message>
    <message>
        <source>Change Cut Rule</source>
        <translation>Cambiar la regla de corte</translation>
    </message>
    <message>
        <source>An arc&apos;s size follows the shorter of its own two edges, or the shortest edge of all.</source>
        <translation>El tamaño de un arco depende de la más corta de sus dos aristas, o de la más corta de todas.</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Desplazamiento</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Moves the curve outwards, or inwards if negative.</source>
        <translation>Mueve la curva hacia afuera, o hacia adentro si es negativa.</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>How far the curve may stray from the true offset. 0 picks it from the region&apos;s size.</source>
        <translation>Cuánto puede apartarse la curva de la paralela exacta. Con 0 se elige según el tamaño de la región.</translation>
    </message>
    <message>
        <source>The spline is accepted.</source>
        <translation>Se aceptó el spline.</translation>
    </message>
    <message>
        <source>Save as .spl…</source>
        <translation>Guardar como .spl…</translation>
    </message>
    <message>
        <source>Spline</source>
        <translation>Spline</translation>
    </message>
    <message>
        <source>Turns the polygon into a smooth curve. Conic arcs round each vertex and suit shorelines. The fair spline passes through the vertices and suits designed shapes such as airfoils. An offset adds or removes a margin along the shore.</source>
        <translation>Convierte el polígono en una curva suave. Los arcos cónicos redondean cada vértice y convienen a las costas. La curva armoniosa pasa por los vértices y conviene a formas diseñadas, como los perfiles alares. Un desplazamiento añade o quita un margen a lo largo de la orilla.</translation>
    </message>
</context>
<context>
    <name>TangentTool</name>
    <message>
        <source>Drag a handle to turn a tangent; double-click it to let it go.</source>
        <translation>Arrastre un tirador para girar una tangente; un doble clic la libera.</translation>
    </message>
    <message>
        <source>Zoom in to turn tangents.</source>
        <translation>Acerque para girar las tangentes.</translation>
    </message>
</context>
<context>
    <name>VertexTool</name>
    <message>
        <source>Drag a vertex, or double-click an edge to insert one.</source>
        <translation>Arrastre un vértice, o haga doble clic en una arista para insertar uno.</translation>
    </message>
    <message>
        <source>Zoom in with the wheel to edit vertices.</source>
        <translation>Acerque con la rueda para editar los vértices.</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, línea %2: %3</translation>
    </message>
    <message>
        <source>Scaled Jacobian</source>
        <translation>Jacobiano escalado</translation>
    </message>
    <message>
        <source>Area ratio</source>
        <translation>Razón de área</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Aspect ratio</source>
        <translation>Razón de aspecto</translation>
    </message>
    <message>
        <source>Skew</source>
        <translation>Sesgo</translation>
    </message>
    <message>
        <source>Orthogonality (°)</source>
        <translation>Ortogonalidad (°)</translation>
    </message>
    <message>
        <source>Neighbour size ratio</source>
        <translation>Razón entre vecinas</translation>
    </message>
    <message>
        <source>Conic</source>
        <translation>Cónica</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>Armoniosa</translation>
    </message>
    <message>
        <source>Cubic</source>
        <translation>Cúbica</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polígono</translation>
    </message>
    <message>
        <source>Hermite</source>
        <translation>Hermite</translation>
    </message>
    <message>
        <source>Normal, free</source>
        <translation>Normal, libre</translation>
    </message>
    <message>
        <source>Normal, clamped</source>
        <translation>Normal, sujeta</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>x %1   y %2</source>
        <translation>x %1   y %2</translation>
    </message>
    <message>
        <source>lon %1°   lat %2°</source>
        <translation>lon %1°   lat %2°</translation>
    </message>
    <message>
        <source>Reading Options</source>
        <translation>Opciones de lectura</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Sistema de coordenadas</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Contour</source>
        <translation>Contorno</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>By cells</source>
        <translation>Por celdas</translation>
    </message>
    <message>
        <source>Alpha Convexity</source>
        <translation>Convexidad alfa</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>Coordinates of Exports</source>
        <translation>Coordenadas de exportación</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>this file needs %1, which cannot be loaded: %2</source>
        <translation>este archivo necesita %1, que no se puede cargar: %2</translation>
    </message>
    <message>
        <source>the installed %1 lacks the function %2</source>
        <translation>a la versión instalada de %1 le falta la función %2</translation>
    </message>
    <message>
        <source>vertex %1 is too far away, or no number; coordinates may reach %2</source>
        <translation>el vértice %1 está demasiado lejos, o no es un número; las coordenadas pueden llegar a %2</translation>
    </message>
    <message>
        <source>the distance for simplifying must be 0 or more, not %1</source>
        <translation>la distancia para simplificar debe ser 0 o más, no %1</translation>
    </message>
    <message>
        <source>the outline has %1 vertices but %2 tangents</source>
        <translation>el perfil tiene %1 vértices, pero %2 tangentes</translation>
    </message>
    <message>
        <source>an outline needs at least 3 different points, and this one has %1</source>
        <translation>un perfil necesita al menos 3 puntos distintos, y este tiene %1</translation>
    </message>
    <message>
        <source>the region is less than %1 across; give it in smaller units</source>
        <translation>la región mide menos de %1 de ancho; exprésela en unidades más pequeñas</translation>
    </message>
    <message>
        <source>the outline encloses nothing: its points lie on one line or path</source>
        <translation>el perfil no encierra nada: sus puntos están sobre una sola recta o trayectoria</translation>
    </message>
    <message>
        <source>the outline crosses itself at %1, near vertex %2; move the points there, or put them in their order along the shore</source>
        <translation>el perfil se cruza consigo mismo en %1, cerca del vértice %2; mueva los puntos de ese lugar, o póngalos en su orden a lo largo de la orilla</translation>
    </message>
    <message>
        <source>there is no vertex %1 for a corner: the outline has vertices 1 to %2</source>
        <translation>no hay vértice %1 para una esquina: el perfil tiene los vértices del 1 al %2</translation>
    </message>
    <message>
        <source>vertex %1 is given as a corner twice; the four corners must differ</source>
        <translation>el vértice %1 se dio dos veces como esquina; las cuatro esquinas deben ser distintas</translation>
    </message>
    <message>
        <source>the corners at vertices %1 and %2 fall on the same point, %3; move one</source>
        <translation>las esquinas de los vértices %1 y %2 caen en el mismo punto, %3; mueva una</translation>
    </message>
    <message>
        <source>points almost on top of each other at %1 were merged</source>
        <translation>se fundieron puntos casi superpuestos en %1</translation>
    </message>
    <message>
        <source>a spike at %1 was removed</source>
        <translation>se quitó un pico en %1</translation>
    </message>
    <message>
        <source>a tiny loop at %1 was removed</source>
        <translation>se quitó un lazo diminuto en %1</translation>
    </message>
    <message>
        <source>two stretches of shore that overlap a little at %1 were parted</source>
        <translation>se separaron dos tramos de orilla que se traslapaban un poco en %1</translation>
    </message>
    <message>
        <source>the shore touches itself at %1, and was opened by a hair</source>
        <translation>la orilla se toca a sí misma en %1, y se abrió apenas</translation>
    </message>
    <message>
        <source>the island at %1 encloses nothing, and was left out</source>
        <translation>la isla de %1 no encierra nada, y se omitió</translation>
    </message>
    <message>
        <source>the island at %1 lies outside the region, and was left out</source>
        <translation>la isla de %1 queda fuera de la región, y se omitió</translation>
    </message>
    <message>
        <source>an island crosses itself at %1; check the cells that it masks</source>
        <translation>una isla se cruza consigo misma en %1; revise las celdas que enmascara</translation>
    </message>
    <message>
        <source>points were merged at %1 more places, the first at %2</source>
        <translation>se fundieron puntos en %1 lugares más, el primero en %2</translation>
    </message>
    <message>
        <source>%1 more spikes were removed, the first at %2</source>
        <translation>se quitaron %1 picos más, el primero en %2</translation>
    </message>
    <message>
        <source>%1 more tiny loops were removed, the first at %2</source>
        <translation>se quitaron %1 lazos diminutos más, el primero en %2</translation>
    </message>
    <message>
        <source>%1 more overlaps were parted, the first at %2</source>
        <translation>se separaron %1 traslapes más, el primero en %2</translation>
    </message>
    <message>
        <source>%1 more touches were opened, the first at %2</source>
        <translation>se abrieron %1 contactos más, el primero en %2</translation>
    </message>
    <message>
        <source>%1 more islands enclose nothing, the first at %2</source>
        <translation>otras %1 islas no encierran nada, la primera en %2</translation>
    </message>
    <message>
        <source>%1 more islands lie outside the region, the first at %2</source>
        <translation>otras %1 islas quedan fuera de la región, la primera en %2</translation>
    </message>
    <message>
        <source>%1 more islands cross themselves, the first at %2</source>
        <translation>otras %1 islas se cruzan consigo mismas, la primera en %2</translation>
    </message>
    <message>
        <source>the outline cannot be simplified by %1; try a smaller distance</source>
        <translation>el perfil no se puede simplificar en %1; pruebe con una distancia menor</translation>
    </message>
    <message>
        <source>the accuracy of arc length must lie between %1 and %2, not %3</source>
        <translation>la precisión de la longitud de arco debe estar entre %1 y %2, y no ser %3</translation>
    </message>
    <message>
        <source>side %1 of the curve has no length that can be measured; choose other corners</source>
        <translation>el lado %1 de la curva no tiene una longitud medible; elija otras esquinas</translation>
    </message>
    <message>
        <source>the contour needs four different corners in order, from its first vertex</source>
        <translation>el contorno necesita cuatro esquinas distintas y en orden, desde su primer vértice</translation>
    </message>
    <message>
        <source>vertex %1 is not on the cleaned contour, so its sharpness or weight has no effect</source>
        <translation>el vértice %1 no está en el contorno depurado, así que conservarlo sin suavizar o darle un peso no tiene efecto</translation>
    </message>
    <message>
        <source>the tension must lie between %1 and %2, not %3</source>
        <translation>la tensión debe estar entre %1 y %2, y no ser %3</translation>
    </message>
    <message>
        <source>the scale of lambda must lie between %1 and %2, not %3</source>
        <translation>la escala de lambda debe estar entre %1 y %2, y no ser %3</translation>
    </message>
    <message>
        <source>the offset must be a finite distance, not %1</source>
        <translation>el desplazamiento debe ser una distancia finita, no %1</translation>
    </message>
    <message>
        <source>the offset&apos;s tolerance must be a positive distance, not %1</source>
        <translation>la tolerancia del desplazamiento debe ser una distancia positiva, no %1</translation>
    </message>
    <message>
        <source>the weight of vertex %1 must lie between %2 and %3, not %4</source>
        <translation>el peso del vértice %1 debe estar entre %2 y %3, y no ser %4</translation>
    </message>
    <message>
        <source>the law %1 needs finite numbers</source>
        <translation>la ley %1 necesita números finitos</translation>
    </message>
    <message>
        <source>the law %1 does not rise from 0 to 1; X0 and V must lie between 0 and 1</source>
        <translation>la ley %1 no crece de 0 a 1; X0 y V deben estar entre 0 y 1</translation>
    </message>
    <message>
        <source>the law %1 runs backwards; M must be above 0 and at most %2</source>
        <translation>la ley %1 retrocede; M debe ser mayor que 0 y a lo sumo %2</translation>
    </message>
    <message>
        <source>the law %1 runs backwards; R must be above 0</source>
        <translation>la ley %1 retrocede; R debe ser mayor que 0</translation>
    </message>
    <message>
        <source>the law %1 runs backwards; both steps must be longer than 0</source>
        <translation>la ley %1 retrocede; los dos pasos deben ser mayores que 0</translation>
    </message>
    <message>
        <source>the law %1 runs backwards; W must be from 0 to 1</source>
        <translation>la ley %1 retrocede; W debe estar entre 0 y 1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a law; the laws are: %2</source>
        <translation>«%1» no es una ley; las leyes son: %2</translation>
    </message>
    <message>
        <source>the law &quot;%1&quot; must have the form %2</source>
        <translation>la ley «%1» debe tener la forma %2</translation>
    </message>
    <message>
        <source>in the law &quot;%1&quot;, &quot;%2&quot; is not a number</source>
        <translation>en la ley «%1», «%2» no es un número</translation>
    </message>
    <message>
        <source>the two steps of %1 do not fit on side %2, which is %3 long; make them shorter</source>
        <translation>los dos pasos de %1 no caben en el lado %2, que mide %3; acórtelos</translation>
    </message>
    <message>
        <source>a side needs at least 2 nodes, not %1</source>
        <translation>un lado necesita al menos 2 nodos, no %1</translation>
    </message>
    <message>
        <source>with %1 nodes, the law %2 puts nodes of side %3 on top of each other; use a milder law or fewer nodes</source>
        <translation>con %1 nodos, la ley %2 superpone nodos del lado %3; use una ley más suave o menos nodos</translation>
    </message>
    <message>
        <source>%1 nodes and a mask of %2 cells do not make a grid of %3x%4</source>
        <translation>%1 nodos y una máscara de %2 celdas no forman una malla de %3x%4</translation>
    </message>
    <message>
        <source>a grid needs at least 2 nodes each way, not %1x%2</source>
        <translation>una malla necesita al menos 2 nodos en cada dirección, no %1x%2</translation>
    </message>
    <message>
        <source>this grid would need about %1 GB of memory, and is past the limit of %2 nodes; choose a smaller size</source>
        <translation>esta malla necesitaría unos %1 GB de memoria, y supera el límite de %2 nodos; elija un tamaño menor</translation>
    </message>
    <message>
        <source>this grid would need about %1 GB of memory, and only %2 GB can be used here; choose a smaller size</source>
        <translation>esta malla necesitaría unos %1 GB de memoria, y aquí solo se pueden usar %2 GB; elija un tamaño menor</translation>
    </message>
    <message>
        <source>opposite sides need the same number of nodes, and at least 2</source>
        <translation>los lados opuestos necesitan el mismo número de nodos, y al menos 2</translation>
    </message>
    <message>
        <source>there is no format &quot;%1&quot; for this; use one of %2</source>
        <translation>no hay un formato «%1» para esto; use uno de estos: %2</translation>
    </message>
    <message>
        <source>the extension &quot;%1&quot; is not known for this; use one of %2</source>
        <translation>la extensión «%1» no se conoce para esto; use una de estas: %2</translation>
    </message>
    <message>
        <source>the name has no extension to tell its format; end it with one of %1</source>
        <translation>el nombre no tiene una extensión que indique su formato; termínelo en una de estas: %1</translation>
    </message>
    <message>
        <source>the point %1 lies outside what its coordinate system covers</source>
        <translation>el punto %1 queda fuera de lo que abarca su sistema de coordenadas</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no projection that Trama makes</source>
        <translation>«%1» no es una proyección de las que hace Trama</translation>
    </message>
    <message>
        <source>%1 is no longitude and latitude; name the file&apos;s true coordinate system with --crs, and check that longitude comes first</source>
        <translation>%1 no es una longitud y una latitud; indique el verdadero sistema de coordenadas del archivo con --crs, y compruebe que la longitud va primero</translation>
    </message>
    <message>
        <source>the region covers more than half the Earth, as far as %1; if these are no longitudes and latitudes, say --crs plane</source>
        <translation>la región cubre más de media Tierra, hasta %1; si no son longitudes y latitudes, indique --crs plane</translation>
    </message>
    <message>
        <source>the input has no coordinate system to convert from; name it with --crs</source>
        <translation>la entrada no tiene un sistema de coordenadas desde el cual convertir; indíquelo con --crs</translation>
    </message>
    <message>
        <source>there is no way to convert from &quot;%1&quot; to &quot;%2&quot;</source>
        <translation>no hay manera de convertir de «%1» a «%2»</translation>
    </message>
    <message>
        <source>the coordinate system &quot;%1&quot; refers to other files; name it by a code, such as EPSG:4326</source>
        <translation>el sistema de coordenadas «%1» remite a otros archivos; indíquelo con un código, como EPSG:4326</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no known coordinate system; name it by a code, such as EPSG:4326</source>
        <translation>«%1» no es un sistema de coordenadas conocido; indíquelo con un código, como EPSG:4326</translation>
    </message>
    <message>
        <source>the grid lies in the x-z plane; its z is taken as y</source>
        <translation>la malla está en el plano x-z; su z se toma como y</translation>
    </message>
    <message>
        <source>the grid lies in the y-z plane; its y and z are taken as x and y</source>
        <translation>la malla está en el plano y-z; sus y y z se toman como x e y</translation>
    </message>
    <message>
        <source>z varies by %1 over the grid; only x and y are used and written</source>
        <translation>z varía en %1 sobre la malla; solo se usan y se escriben x e y</translation>
    </message>
    <message>
        <source>%1 by %2 by %3 nodes make no cells; a grid needs at least 2 by 2</source>
        <translation>%1 por %2 por %3 nodos no forman celdas; una malla necesita al menos 2 por 2</translation>
    </message>
    <message>
        <source>%1 by %2 by %3 nodes fill a volume; save one plane of the grid</source>
        <translation>%1 por %2 por %3 nodos llenan un volumen; guarde un solo plano de la malla</translation>
    </message>
    <message>
        <source>the grid is one cell thick; only its first plane is used</source>
        <translation>la malla tiene una celda de espesor; solo se usa su primer plano</translation>
    </message>
    <message>
        <source>a side&apos;s name is empty; give it one, such as &quot;inlet&quot;</source>
        <translation>el nombre de un lado está vacío; dele uno, como «entrada»</translation>
    </message>
    <message>
        <source>a side&apos;s name has a line break or another unprintable character; remove it</source>
        <translation>el nombre de un lado tiene un salto de línea u otro carácter no imprimible; quítelo</translation>
    </message>
    <message>
        <source>the name &quot;%1&quot; is too long for %2; shorten it to %3 bytes</source>
        <translation>el nombre «%1» es demasiado largo para %2; acórtelo a %3 bytes</translation>
    </message>
    <message>
        <source>%1 cannot hold the character %2 in the name &quot;%3&quot;; remove it</source>
        <translation>%1 no admite el carácter %2 en el nombre «%3»; quítelo</translation>
    </message>
    <message>
        <source>%1 cannot hold the name &quot;%2&quot;; start it with a letter, and use only unaccented letters, digits, - and _</source>
        <translation>%1 no admite el nombre «%2»; empiécelo con una letra, y use solo letras sin acento, dígitos, - y _</translation>
    </message>
    <message>
        <source>the file ends too soon; it may have been cut short</source>
        <translation>el archivo termina antes de tiempo; puede estar truncado</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number</source>
        <translation>«%1» no es un número</translation>
    </message>
    <message>
        <source>Plot3D blanks only nodes, so %1 masked cells where an island is one cell wide are not blanked; .vts, .cgns and .msh keep the whole mask</source>
        <translation>Plot3D solo enmascara nodos, así que %1 celdas en las que una isla mide una celda de ancho quedan sin enmascarar; .vts, .cgns y .msh conservan toda la máscara</translation>
    </message>
    <message>
        <source>the header promises %1 nodes, which take %2 numbers, but %3 follow it; the file is cut short, or its header is wrong</source>
        <translation>el encabezado anuncia %1 nodos, que requieren %2 números, pero le siguen %3; el archivo está truncado, o su encabezado es incorrecto</translation>
    </message>
    <message>
        <source>the grid runs clockwise; j was reversed to turn it counter-clockwise</source>
        <translation>la malla va en sentido horario; se invirtió j para darle sentido antihorario</translation>
    </message>
    <message>
        <source>block %1 runs clockwise; j was reversed to turn it counter-clockwise</source>
        <translation>el bloque %1 va en sentido horario; se invirtió j para darle sentido antihorario</translation>
    </message>
    <message>
        <source>every cell lies on an island, so there is none to write; use a finer grid</source>
        <translation>todas las celdas están en una isla, así que no hay ninguna que escribir; use una malla más fina</translation>
    </message>
    <message>
        <source>node (%1, %2) of the grid is not finite</source>
        <translation>el nodo (%1, %2) de la malla no es finito</translation>
    </message>
    <message>
        <source>there is no grid to write</source>
        <translation>no hay malla que escribir</translation>
    </message>
    <message>
        <source>cannot be written: the disk is full; make room, or choose another folder</source>
        <translation>no se puede escribir: el disco está lleno; libere espacio o elija otra carpeta</translation>
    </message>
    <message>
        <source>cannot be written: the file or its folder is read-only; choose another</source>
        <translation>no se puede escribir: el archivo o su carpeta es de solo lectura; elija otro</translation>
    </message>
    <message>
        <source>cannot be written: its folder does not exist; make it, or choose another</source>
        <translation>no se puede escribir: su carpeta no existe; créela o elija otra</translation>
    </message>
    <message>
        <source>cannot be written: a folder has this name; choose another</source>
        <translation>no se puede escribir: una carpeta ya tiene este nombre; elija otro</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>no se puede escribir: %1</translation>
    </message>
    <message>
        <source>the file has no polygon and no closed line</source>
        <translation>el archivo no tiene ningún polígono ni línea cerrada</translation>
    </message>
    <message>
        <source>there is no polygon %1: the file has %2</source>
        <translation>no hay polígono %1: el archivo tiene %2</translation>
    </message>
    <message>
        <source>of the file&apos;s %1 polygons the largest, number %2, was taken; --feature picks another</source>
        <translation>de los %1 polígonos del archivo se tomó el mayor, el número %2; con --feature se elige otro</translation>
    </message>
    <message>
        <source>of the file&apos;s %1 polygons the largest, number %2 (%3), was taken; --feature picks another</source>
        <translation>de los %1 polígonos del archivo se tomó el mayor, el número %2 (%3); con --feature se elige otro</translation>
    </message>
    <message>
        <source>the file has more than the limit of %1 vertices; simplify the outline first</source>
        <translation>el archivo supera el límite de %1 vértices; simplifique primero el perfil</translation>
    </message>
    <message>
        <source>a number is missing</source>
        <translation>falta un número</translation>
    </message>
    <message>
        <source>the count here is %1, but %2 rows follow; the file may have been cut short, or else correct the count</source>
        <translation>aquí se anuncian %1 filas, pero siguen %2; el archivo puede estar truncado; si no, corrija la cuenta</translation>
    </message>
    <message>
        <source>this format is meant for longitude and latitude, which these coordinates cannot be; they are taken as plane, and --crs names their system</source>
        <translation>este formato es para longitud y latitud, y estas coordenadas no pueden serlo; se toman como planas, y con --crs se indica su sistema</translation>
    </message>
    <message>
        <source>the file names its own coordinate system, %1, so %2 was not used</source>
        <translation>el archivo indica su propio sistema de coordenadas, %1, así que no se usó %2</translation>
    </message>
    <message>
        <source>the coordinates look like longitude and latitude, but are taken as plane; with --crs EPSG:4326 the angles would be true on the ground</source>
        <translation>las coordenadas parecen longitud y latitud, pero se toman como planas; con --crs EPSG:4326 los ángulos serían los del terreno</translation>
    </message>
    <message>
        <source>this row has more than the limit of %1 columns; put each point on a row of its own</source>
        <translation>esta fila supera el límite de %1 columnas; ponga cada punto en su propia fila</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a decimal comma, but the numbers are read with a point; correct it, or say --decimal comma</source>
        <translation>«%1» tiene coma decimal, pero los números se leen con punto; corríjalo, o indique --decimal comma</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a decimal point, but the numbers are read with a comma; correct it, or say --decimal point</source>
        <translation>«%1» tiene punto decimal, pero los números se leen con coma; corríjalo, o indique --decimal point</translation>
    </message>
    <message>
        <source>this row has %1 numbers where most have %2; check that its point, read from columns %3 and %4, is right</source>
        <translation>esta fila tiene %1 números y la mayoría tiene %2; compruebe que su punto, leído de las columnas %3 y %4, es correcto</translation>
    </message>
    <message>
        <source>the text from &quot;%1&quot; on holds no points, and was passed over</source>
        <translation>el texto a partir de «%1» no contiene puntos, y se pasó por alto</translation>
    </message>
    <message>
        <source>the count here is %1, but %2 rows follow; all were read</source>
        <translation>aquí se anuncian %1 filas, pero siguen %2; se leyeron todas</translation>
    </message>
    <message>
        <source>this row was taken for the count of the rows below it</source>
        <translation>esta fila se tomó como la cuenta de las filas que le siguen</translation>
    </message>
    <message>
        <source>there are no points in it; each row should hold an x and a y</source>
        <translation>no contiene puntos; cada fila debe tener una x y una y</translation>
    </message>
    <message>
        <source>no row holds two numbers, an x and a y; this one reads &quot;%1&quot;</source>
        <translation>ninguna fila tiene dos números, una x y una y; esta dice «%1»</translation>
    </message>
    <message>
        <source>the commas in &quot;%1&quot; may part columns or mark decimals; name the columns of x and y with --columns, or save the file with semicolons between them</source>
        <translation>las comas de «%1» pueden separar columnas o marcar decimales; indique las columnas de x e y con --columns, o guarde el archivo con punto y coma entre ellas</translation>
    </message>
    <message>
        <source>no header names x and y, so columns %1 and %2 were taken; --columns picks others</source>
        <translation>ningún encabezado nombra x e y, así que se tomaron las columnas %1 y %2; con --columns se eligen otras</translation>
    </message>
    <message>
        <source>x and y cannot both be column %1</source>
        <translation>x e y no pueden ser ambas la columna %1</translation>
    </message>
    <message>
        <source>there is no column %1: the rows have %2</source>
        <translation>no hay columna %1: las filas tienen %2</translation>
    </message>
    <message>
        <source>several columns hold coordinates; %1 and %2 were taken, and --columns picks others</source>
        <translation>varias columnas contienen coordenadas; se tomaron %1 y %2, y con --columns se eligen otras</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read with a decimal comma; if the comma groups thousands, say --decimal point</source>
        <translation>«%1» se leyó con coma decimal; si la coma separa los miles, indique --decimal point</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was taken for a title</source>
        <translation>«%1» se tomó como título</translation>
    </message>
    <message>
        <source>this is a workbook or an archive; save the sheet as CSV, or unpack the archive</source>
        <translation>es un libro de cálculo o un archivo comprimido; guarde la hoja como CSV, o descomprima el archivo</translation>
    </message>
    <message>
        <source>this is not a text file; check that its extension is the right one</source>
        <translation>no es un archivo de texto; compruebe que su extensión es la correcta</translation>
    </message>
    <message>
        <source>the file starts as %1 text but is damaged or cut short</source>
        <translation>el archivo empieza como texto %1, pero está dañado o truncado</translation>
    </message>
    <message>
        <source>there is no such file; check its name and folder</source>
        <translation>el archivo no existe; compruebe su nombre y su carpeta</translation>
    </message>
    <message>
        <source>the file cannot be read: %1</source>
        <translation>no se puede leer el archivo: %1</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MiB</source>
        <translation>el archivo supera el límite de %1 MiB</translation>
    </message>
    <message>
        <source>the file has zero bytes among its text; it may be damaged</source>
        <translation>el archivo tiene bytes nulos entre su texto; puede estar dañado</translation>
    </message>
    <message>
        <source>this is a folder; name a file in it</source>
        <translation>es una carpeta; indique un archivo de ella</translation>
    </message>
    <message>
        <source>Alpha Convexity is %1; it must be at least 0 and below 1</source>
        <translation>la convexidad alfa es %1; debe ser al menos 0 y menor que 1</translation>
    </message>
    <message>
        <source>the grid is not convex in %1 of its %2 cells; the worst is cell (%3, %4), at %5</source>
        <translation>la malla no es convexa en %1 de sus %2 celdas; la peor es la celda (%3, %4), en %5</translation>
    </message>
    <message>
        <source>the grid does not count as convex: no cell is folded, but in %1 of them a corner&apos;s area ratio is at most Alpha Convexity, %2; the smallest is cell (%3, %4), at %5; lower --alpha if you want cells this small</source>
        <translation>la malla no cuenta como convexa: ninguna celda está doblada, pero en %1 de ellas la razón de área de una esquina no supera la convexidad alfa, %2; la menor es la celda (%3, %4), en %5; reduzca --alpha si quiere celdas tan pequeñas</translation>
    </message>
    <message>
        <source>the grid overlaps itself at %1, where its boundary crosses</source>
        <translation>la malla se traslapa consigo misma en %1, donde se cruza su frontera</translation>
    </message>
    <message>
        <source>try other corners, or let Trama choose them (--corners auto)</source>
        <translation>pruebe con otras esquinas, o deje que Trama las elija (--corners auto)</translation>
    </message>
    <message>
        <source>nodes of a side with a law cannot move; try a milder law, or none (--side all=auto)</source>
        <translation>los nodos de un lado con ley no pueden moverse; pruebe con una ley más suave, o con ninguna (--side all=auto)</translation>
    </message>
    <message>
        <source>try letting the boundary nodes slide (--boundary slide)</source>
        <translation>pruebe a dejar que se deslicen los nodos de la frontera (--boundary slide)</translation>
    </message>
    <message>
        <source>optimizing the grid may make it convex</source>
        <translation>optimizar la malla puede hacerla convexa</translation>
    </message>
    <message>
        <source>optimization is off; turn it on to untangle the grid (--optimize auto)</source>
        <translation>la optimización está desactivada; actívela para desdoblar la malla (--optimize auto)</translation>
    </message>
    <message>
        <source>this boundary may allow no convex grid; mesh the region&apos;s outline instead, so that Trama can choose the corners</source>
        <translation>puede que esta frontera no admita una malla convexa; parta del perfil de la región, para que Trama pueda elegir las esquinas</translation>
    </message>
    <message>
        <source>try more cells (--cells), a simpler contour (--simplify) or corners of your own (--corners)</source>
        <translation>pruebe con más celdas (--cells), un contorno más simple (--simplify) o esquinas propias (--corners)</translation>
    </message>
    <message>
        <source>the misfit is %1% of the region&apos;s area; keep the boundary nodes in place to avoid it (--boundary fixed)</source>
        <translation>el desajuste es el %1 % del área de la región; para evitarlo, deje fijos los nodos de la frontera (--boundary fixed)</translation>
    </message>
    <message>
        <source>the misfit is %1% of the region&apos;s area; more cells, in the proportions that suit the region, would follow the shore better (--cells %2)</source>
        <translation>el desajuste es el %1 % del área de la región; más celdas, en las proporciones que convienen a la región, seguirían mejor la orilla (--cells %2)</translation>
    </message>
    <message>
        <source>there is no grid yet; generate one first</source>
        <translation>aún no hay malla; genere una primero</translation>
    </message>
    <message>
        <source>only the first of its %1 blocks is opened; trama-cli optimize works on them all</source>
        <translation>solo se abre el primero de sus %1 bloques; trama-cli optimize trabaja con todos</translation>
    </message>
    <message>
        <source>brackets are nested more than %1 deep, which no file of Trama&apos;s is</source>
        <translation>los corchetes y llaves se anidan a más de %1 niveles, lo que no ocurre en ningún archivo de Trama</translation>
    </message>
    <message>
        <source>the file is damaged: it ends too soon; copy or save it again</source>
        <translation>el archivo está dañado: termina antes de tiempo; cópielo o guárdelo de nuevo</translation>
    </message>
    <message>
        <source>the file is damaged here, or is not one of Trama&apos;s; copy or save it again</source>
        <translation>el archivo está dañado aquí, o no es de Trama; cópielo o guárdelo de nuevo</translation>
    </message>
    <message>
        <source>the file is damaged: a number is too large; copy or save it again</source>
        <translation>el archivo está dañado: un número es demasiado grande; cópielo o guárdelo de nuevo</translation>
    </message>
    <message>
        <source>this is not one of Trama&apos;s files, though its name ends like one</source>
        <translation>no es un archivo de Trama, aunque su nombre termina como si lo fuera</translation>
    </message>
    <message>
        <source>the file is from a newer Trama: its version is %1, and this Trama reads up to %2; install the newer one</source>
        <translation>el archivo es de un Trama más reciente: su versión es la %1, y este Trama lee hasta la %2; instale el más reciente</translation>
    </message>
    <message>
        <source>the file is damaged: its content does not match its checksum; if you edited it yourself, delete the line with &quot;checksum&quot;</source>
        <translation>el archivo está dañado: su contenido no coincide con su suma de comprobación; si lo editó usted, borre la línea con &quot;checksum&quot;</translation>
    </message>
    <message>
        <source>the file sets &quot;%1&quot;, which is not an option of this Trama</source>
        <translation>el archivo fija «%1», que no es una opción de este Trama</translation>
    </message>
    <message>
        <source>the file holds %1 blocks, and this Trama opens projects of exactly one</source>
        <translation>el archivo contiene %1 bloques, y este Trama abre proyectos de exactamente uno</translation>
    </message>
    <message>
        <source>the file has no checksum, so its saved stages are set aside and made anew from its outline and options</source>
        <translation>el archivo no tiene suma de comprobación, así que sus etapas guardadas se descartan y se calculan de nuevo a partir de su perfil y sus opciones</translation>
    </message>
    <message>
        <source>--%1 needs a number, such as 0.5, not &quot;%2&quot;</source>
        <translation>--%1 necesita un número, como 0.5, no «%2»</translation>
    </message>
    <message>
        <source>--%1 needs a whole number from 1 up, not &quot;%2&quot;</source>
        <translation>--%1 necesita un número entero de 1 en adelante, no «%2»</translation>
    </message>
    <message>
        <source>--%1 needs one of %2, not &quot;%3&quot;</source>
        <translation>--%1 necesita uno de estos valores: %2; no «%3»</translation>
    </message>
    <message>
        <source>--%1 needs the form %2, not &quot;%3&quot;</source>
        <translation>--%1 necesita la forma %2, no «%3»</translation>
    </message>
    <message>
        <source>--%1 needs vertices counted from 1, not &quot;%2&quot;</source>
        <translation>--%1 necesita vértices contados desde 1, no «%2»</translation>
    </message>
    <message>
        <source>the point %1 is not finite, and cannot be saved</source>
        <translation>el punto %1 no es finito, y no se puede guardar</translation>
    </message>
    <message>
        <source>a grid from a file has no spline to save; save a .trama file instead</source>
        <translation>una malla leída de un archivo no tiene spline que guardar; guarde un archivo .trama</translation>
    </message>
    <message>
        <source>the project would take more than the %1 bytes that its file may hold; export the grid instead</source>
        <translation>el proyecto ocuparía más de los %1 bytes que admite su archivo; exporte la malla</translation>
    </message>
    <message>
        <source>the file is damaged: it lacks %1; copy or save it again</source>
        <translation>el archivo está dañado: le falta %1; cópielo o guárdelo de nuevo</translation>
    </message>
    <message>
        <source>the file is damaged at %1; copy or save it again</source>
        <translation>el archivo está dañado en %1; cópielo o guárdelo de nuevo</translation>
    </message>
    <message>
        <source>there is not enough memory; try a smaller grid</source>
        <translation>no hay suficiente memoria; pruebe con una malla más pequeña</translation>
    </message>
    <message>
        <source>Trama met a fault of its own: %1</source>
        <translation>Trama tuvo un fallo interno: %1</translation>
    </message>
    <message>
        <source>the grid is not convex</source>
        <translation>la malla no es convexa</translation>
    </message>
    <message>
        <source>Rows of coordinates</source>
        <translation>Filas de coordenadas</translation>
    </message>
    <message>
        <source>UNAMalla region, or rows of x y z</source>
        <translation>Región de UNAMalla, o filas de x y z</translation>
    </message>
    <message>
        <source>Gmsh MSH 4.1</source>
        <translation>Gmsh MSH 4.1</translation>
    </message>
    <message>
        <source>Gmsh MSH 2.2</source>
        <translation>Gmsh MSH 2.2</translation>
    </message>
    <message>
        <source>Plot3D</source>
        <translation>Plot3D</translation>
    </message>
    <message>
        <source>VTK structured grid</source>
        <translation>Malla estructurada VTK</translation>
    </message>
    <message>
        <source>VTK unstructured grid</source>
        <translation>Malla no estructurada VTK</translation>
    </message>
    <message>
        <source>Trama project</source>
        <translation>Proyecto de Trama</translation>
    </message>
    <message>
        <source>Trama spline</source>
        <translation>Spline de Trama</translation>
    </message>
    <message>
        <source>Trama reparametrized spline</source>
        <translation>Spline reparametrizado de Trama</translation>
    </message>
    <message>
        <source>the Hermite approximation needs a weight between 0 and 3, not %1; split the arc first</source>
        <translation>la aproximación de Hermite necesita un peso entre 0 y 3, no %1; divida primero el arco</translation>
    </message>
    <message>
        <source>the Hermite approximation has odd degrees from 3 to %1, not %2</source>
        <translation>la aproximación de Hermite tiene grados impares de 3 a %1, no %2</translation>
    </message>
    <message>
        <source>this normal approximation has degrees from %1 to %2, not %3</source>
        <translation>esta aproximación normal tiene grados de %1 a %2, no %3</translation>
    </message>
    <message>
        <source>the tolerance must be a positive distance, not %1</source>
        <translation>la tolerancia debe ser una distancia positiva, no %1</translation>
    </message>
    <message>
        <source>the arc that starts at %1 is no conic</source>
        <translation>el arco que empieza en %1 no es una cónica</translation>
    </message>
    <message>
        <source>a Bézier curve cannot have %1 points and %2 weights</source>
        <translation>una curva de Bézier no puede tener %1 puntos y %2 pesos</translation>
    </message>
    <message>
        <source>a blossom of degree %1 cannot take %2 parameters</source>
        <translation>una forma polar de grado %1 no puede recibir %2 parámetros</translation>
    </message>
    <message>
        <source>degree elevation needs positive factors, not %1 and %2</source>
        <translation>la elevación de grado necesita factores positivos, no %1 y %2</translation>
    </message>
    <message>
        <source>a Möbius change of parameter needs a positive ratio, not %1</source>
        <translation>un cambio de parámetro de Möbius necesita una razón positiva, no %1</translation>
    </message>
    <message>
        <source>a curve whose end weights differ in sign has no standard form</source>
        <translation>una curva cuyos pesos extremos difieren en signo no tiene forma estándar</translation>
    </message>
    <message>
        <source>a straight arc has no equation of the second degree</source>
        <translation>un arco recto no tiene ecuación de segundo grado</translation>
    </message>
    <message>
        <source>a conic is subdivided 0 to %1 times, not %2</source>
        <translation>una cónica se subdivide de 0 a %1 veces, no %2</translation>
    </message>
    <message>
        <source>the curve would cross itself at %1, so it keeps closer to the polygon there</source>
        <translation>la curva se cruzaría consigo misma en %1, así que allí se ciñe más al polígono</translation>
    </message>
    <message>
        <source>the curve keeps closer to the polygon in %1 more places; conic smoothing suits a ragged shore better</source>
        <translation>la curva se ciñe más al polígono en %1 lugares más; a una orilla irregular le conviene más el suavizado cónico</translation>
    </message>
    <message>
        <source>the contour encloses nothing, so no curve can be drawn through it</source>
        <translation>el contorno no encierra nada, así que no se puede trazar una curva por él</translation>
    </message>
    <message>
        <source>an offset of %1 makes the region vanish; the largest that would do is %2</source>
        <translation>un desplazamiento de %1 hace desaparecer la región; el mayor posible es %2</translation>
    </message>
    <message>
        <source>an offset of %1 makes the region fall apart, cutting off the part at %2; the largest that would do is %3</source>
        <translation>un desplazamiento de %1 parte la región y separa la porción de %2; el mayor posible es %3</translation>
    </message>
    <message>
        <source>the offset cuts off small parts of the region, which are left out: %1 in all, with an area of %2, the largest at %3</source>
        <translation>el desplazamiento separa porciones pequeñas de la región, que se omiten: %1 en total, con un área de %2, la mayor en %3</translation>
    </message>
    <message>
        <source>the offset closes round pockets of land, which are filled: %1 in all, with an area of %2, the largest at %3</source>
        <translation>el desplazamiento encierra porciones de tierra, que se rellenan: %1 en total, con un área de %2, la mayor en %3</translation>
    </message>
    <message>
        <source>the offset leaves nothing of side %1, so one of its corners moves to %2</source>
        <translation>el desplazamiento no deja nada del lado %1, así que una de sus esquinas pasa a %2</translation>
    </message>
    <message>
        <source>an offset of %1 is too small to show on this region, and is left out</source>
        <translation>un desplazamiento de %1 es demasiado pequeño para notarse en esta región, y se omite</translation>
    </message>
    <message>
        <source>the offset keeps within %1, the finest tolerance that this region allows</source>
        <translation>el desplazamiento se mantiene dentro de %1, la tolerancia más fina que admite esta región</translation>
    </message>
    <message>
        <source>the offset would need over %1 pieces; allow it a larger tolerance</source>
        <translation>el desplazamiento necesitaría más de %1 tramos; dele una tolerancia mayor</translation>
    </message>
    <message>
        <source>the offset cannot be trimmed near %1; try a slightly different one</source>
        <translation>la curva desplazada no se puede recortar cerca de %1; pruebe con un desplazamiento algo distinto</translation>
    </message>
    <message>
        <source>the join at %1 is not G2: no fitting weights give its arcs equal curvature</source>
        <translation>la unión de %1 no es G2: no hay pesos adecuados que den a sus arcos la misma curvatura</translation>
    </message>
    <message>
        <source>%1 more joins are not G2</source>
        <translation>otras %1 uniones no son G2</translation>
    </message>
    <message>
        <source>the offset moves the outer shore only; the islands stay as they are</source>
        <translation>el desplazamiento mueve solo la orilla exterior; las islas quedan como están</translation>
    </message>
    <message>
        <source>the curve crosses itself at %1; try another smoothing or offset</source>
        <translation>la curva se cruza consigo misma en %1; pruebe con otro suavizado u otro desplazamiento</translation>
    </message>
    <message>
        <source>a tolerance of %1 is finer than this region&apos;s coordinates can keep; use %2 or more</source>
        <translation>una tolerancia de %1 es más fina de lo que permiten las coordenadas de esta región; use %2 o más</translation>
    </message>
    <message>
        <source>a table of the curve has 3 to %1 points, not %2</source>
        <translation>una tabla de la curva tiene de 3 a %1 puntos, no %2</translation>
    </message>
    <message>
        <source>SVG has no curves of degree %1; use 3, or write a .dxf file</source>
        <translation>SVG no tiene curvas de grado %1; use 3, o escriba un archivo .dxf</translation>
    </message>
    <message>
        <source>Abaqus cannot tell the names &quot;%1&quot; and &quot;%2&quot; apart; change one</source>
        <translation>Abaqus no distingue los nombres «%1» y «%2»; cambie uno</translation>
    </message>
    <message>
        <source>CGNS cannot hold the name &quot;%1&quot;; choose another</source>
        <translation>CGNS no admite el nombre «%1»; elija otro</translation>
    </message>
    <message>
        <source>an enclosure cannot leave out %1 masked cells where an island is one cell wide; make them dry points, the first at M = %2, N = %3, or use a finer grid</source>
        <translation>un recinto no puede excluir %1 celdas enmascaradas en las que una isla mide una celda de ancho; hágalas puntos secos, la primera en M = %2, N = %3, o use una malla más fina</translation>
    </message>
    <message>
        <source>Delft3D-FLOW reads at most %1 nodes along j, and this grid has %2</source>
        <translation>Delft3D-FLOW lee a lo sumo %1 nodos a lo largo de j, y esta malla tiene %2</translation>
    </message>
    <message>
        <source>this enclosure is larger than its grid of %1 by %2 nodes; correct it, or move it away</source>
        <translation>este recinto es mayor que su malla de %1 por %2 nodos; corríjalo o retírelo</translation>
    </message>
    <message>
        <source>the enclosure does not end at its first point; close it</source>
        <translation>el recinto no termina en su primer punto; ciérrelo</translation>
    </message>
    <message>
        <source>this is not a Delft3D grid, which has its size and then rows that start with ETA=</source>
        <translation>no es una malla de Delft3D, que lleva su tamaño y luego filas que empiezan con ETA=</translation>
    </message>
    <message>
        <source>this row has %1 numbers, but the header promises %2</source>
        <translation>esta fila tiene %1 números, pero el encabezado anuncia %2</translation>
    </message>
    <message>
        <source>there are more rows than the header promises</source>
        <translation>hay más filas de las que anuncia el encabezado</translation>
    </message>
    <message>
        <source>the file has %1 rows, but the header promises %2 of x and %2 of y</source>
        <translation>el archivo tiene %1 filas, pero el encabezado anuncia %2 de x y %2 de y</translation>
    </message>
    <message>
        <source>matio cannot write the matrix %1</source>
        <translation>matio no puede escribir la matriz %1</translation>
    </message>
    <message>
        <source>this is not a MATLAB file, or it is damaged or cut short; save it again</source>
        <translation>no es un archivo de MATLAB, o está dañado o truncado; guárdelo de nuevo</translation>
    </message>
    <message>
        <source>the file has no real matrices x and y; save the grid&apos;s nodes with save(&apos;grid.mat&apos;, &apos;x&apos;, &apos;y&apos;)</source>
        <translation>el archivo no tiene matrices reales x e y; guarde los nodos de la malla con save(&apos;grid.mat&apos;, &apos;x&apos;, &apos;y&apos;)</translation>
    </message>
    <message>
        <source>x is %1 by %2, but y is %3 by %4; a grid needs both of one size</source>
        <translation>x es de %1 por %2, pero y es de %3 por %4; una malla necesita ambas del mismo tamaño</translation>
    </message>
    <message>
        <source>no cell of this grid has all four of its nodes</source>
        <translation>ninguna celda de esta malla tiene sus cuatro nodos</translation>
    </message>
    <message>
        <source>%1 nodes are missing, past the limit of %2; crop the grid</source>
        <translation>faltan %1 nodos, más que el límite de %2; recorte la malla</translation>
    </message>
    <message>
        <source>%1 nodes have no coordinates; they were filled in smoothly and their cells masked. Masked cells count in the quality, and optimising moves their edges too</source>
        <translation>%1 nodos no tienen coordenadas; se completaron suavemente y sus celdas se enmascararon. Las celdas enmascaradas cuentan en la calidad, y la optimización también mueve sus aristas</translation>
    </message>
    <message>
        <source>%1 cannot hold the name &quot;%2&quot;; write it without accents</source>
        <translation>%1 no admite el nombre «%2»; escríbalo sin acentos</translation>
    </message>
    <message>
        <source>this Plot3D file is binary; save it as formatted (ASCII) text</source>
        <translation>este archivo Plot3D es binario; guárdelo como texto con formato (ASCII)</translation>
    </message>
    <message>
        <source>node (%1, %2) is %3, which is not finite or is past the limit of %4</source>
        <translation>el nodo (%1, %2) es %3, que no es finito o supera el límite de %4</translation>
    </message>
    <message>
        <source>a ROMS grid needs at least 3 nodes each way, not %1x%2</source>
        <translation>una malla de ROMS necesita al menos 3 nodos en cada dirección, no %1x%2</translation>
    </message>
    <message>
        <source>an array does not hold what its header promises; the file is damaged or cut short</source>
        <translation>un arreglo no contiene lo que anuncia su encabezado; el archivo está dañado o truncado</translation>
    </message>
    <message>
        <source>this is not a VTK XML file, or it is damaged or cut short</source>
        <translation>no es un archivo VTK XML, o está dañado o truncado</translation>
    </message>
    <message>
        <source>an array has the type &quot;%1&quot;, which is not one of VTK&apos;s numbers</source>
        <translation>un arreglo es del tipo «%1», que no es un tipo numérico de VTK</translation>
    </message>
    <message>
        <source>the file is compressed by %1; save it with ZLib or with no compressor</source>
        <translation>el archivo está comprimido con %1; guárdelo con ZLib o sin compresión</translation>
    </message>
    <message>
        <source>the pieces of the grid do not fill its WholeExtent; if this is one file of a .pvts set, save the grid as a single .vts</source>
        <translation>las piezas de la malla no llenan su WholeExtent; si es un archivo de un conjunto .pvts, guarde la malla como un solo .vts</translation>
    </message>
    <message>
        <source>an extent has six numbers, not &quot;%1&quot;</source>
        <translation>un rango de índices tiene seis números, no «%1»</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an extent of a grid</source>
        <translation>«%1» no es el rango de índices de una malla</translation>
    </message>
    <message>
        <source>the file holds no VTK StructuredGrid, the only kind that has i and j</source>
        <translation>el archivo no contiene un StructuredGrid de VTK, el único tipo que tiene i y j</translation>
    </message>
    <message>
        <source>a %1 file holds one block, and this grid has %2; use .p3d, .cgns or .msh</source>
        <translation>un archivo %1 admite un solo bloque, y esta malla tiene %2; use .p3d, .cgns o .msh</translation>
    </message>
    <message>
        <source>the cells run clockwise in this coordinate system, which a solver may refuse; choose another with --output-crs</source>
        <translation>en este sistema de coordenadas las celdas van en sentido horario, lo que un programa de simulación puede rechazar; elija otro con --output-crs</translation>
    </message>
    <message>
        <source>the block above has more rows than its count says; correct the count</source>
        <translation>el bloque anterior tiene más filas de las que anuncia; corrija la cuenta</translation>
    </message>
    <message>
        <source>the counts of rows and columns should follow the name &quot;%1&quot;</source>
        <translation>tras el nombre «%1» deben ir las cantidades de filas y de columnas</translation>
    </message>
    <message>
        <source>the file has no lines, so its points were joined in order</source>
        <translation>el archivo no tiene líneas, así que sus puntos se unieron en orden</translation>
    </message>
    <message>
        <source>a statement cannot start with &quot;%1&quot;</source>
        <translation>una instrucción no puede empezar con «%1»</translation>
    </message>
    <message>
        <source>only Gmsh can follow &quot;%1&quot;; write the shapes out with &quot;gmsh -0 FILE.geo&quot;, and open the .geo_unrolled file that this makes</source>
        <translation>solo Gmsh puede interpretar «%1»; desarrolle las formas con «gmsh -0 ARCHIVO.geo», y abra el archivo .geo_unrolled que resulta</translation>
    </message>
    <message>
        <source>a value here is missing or cannot be worked out; check its variables, or write the numbers out with &quot;gmsh -0 FILE.geo&quot;</source>
        <translation>aquí falta un valor o no se puede calcular; revise sus variables, o desarrolle los números con «gmsh -0 ARCHIVO.geo»</translation>
    </message>
    <message>
        <source>there is no loop %1</source>
        <translation>no existe el ciclo %1</translation>
    </message>
    <message>
        <source>there is no point %1</source>
        <translation>no existe el punto %1</translation>
    </message>
    <message>
        <source>these points make no %1</source>
        <translation>estos puntos no forman un elemento %1</translation>
    </message>
    <message>
        <source>there is no curve %1</source>
        <translation>no existe la curva %1</translation>
    </message>
    <message>
        <source>the curves of loop %1 do not join into one closed line</source>
        <translation>las curvas del ciclo %1 no se unen en una sola línea cerrada</translation>
    </message>
    <message>
        <source>the number %1 is given twice; each needs its own</source>
        <translation>el número %1 se da dos veces; cada elemento necesita el suyo</translation>
    </message>
    <message>
        <source>the file ends within a statement; it may have been cut short</source>
        <translation>el archivo termina en medio de una instrucción; puede estar truncado</translation>
    </message>
    <message>
        <source>&quot;%1&quot; should stand before &quot;%2&quot;</source>
        <translation>debería haber «%1» antes de «%2»</translation>
    </message>
    <message>
        <source>the ranges and lists hold far more than the file defines; check this one</source>
        <translation>los rangos y las listas abarcan mucho más de lo que define el archivo; revise este</translation>
    </message>
    <message>
        <source>brackets are nested deeper than the limit of %1</source>
        <translation>los paréntesis se anidan más allá del límite de %1</translation>
    </message>
    <message>
        <source>collections are nested deeper than the limit of %1</source>
        <translation>las colecciones se anidan más allá del límite de %1</translation>
    </message>
    <message>
        <source>a Shapefile needs its .shx file beside it; copy that too, with the .dbf and the .prj</source>
        <translation>un Shapefile necesita su archivo .shx al lado; cópielo también, con el .dbf y el .prj</translation>
    </message>
    <message>
        <source>the file is damaged, or no %1 file; GDAL says: %2</source>
        <translation>el archivo está dañado, o no es un archivo %1; GDAL dice: %2</translation>
    </message>
    <message>
        <source>this is no %1 file; check that its extension is the right one</source>
        <translation>no es un archivo %1; compruebe que su extensión es la correcta</translation>
    </message>
    <message>
        <source>the layer &quot;%1&quot; has another coordinate system than the first, and was left out; save it as a file of its own to use it</source>
        <translation>la capa «%1» tiene un sistema de coordenadas distinto del de la primera, y se omitió; para usarla, guárdela en su propio archivo</translation>
    </message>
    <message>
        <source>the file has %1 dimensions, and an outline has 2</source>
        <translation>el archivo tiene %1 dimensiones, y un perfil tiene 2</translation>
    </message>
    <message>
        <source>there are two vertices with the number %1</source>
        <translation>hay dos vértices con el número %1</translation>
    </message>
    <message>
        <source>the segment ends at vertex %1, which the file lacks</source>
        <translation>el segmento termina en el vértice %1, que falta en el archivo</translation>
    </message>
    <message>
        <source>&quot;%1&quot; should be a whole number, 0 or more</source>
        <translation>«%1» debe ser un número entero, 0 o mayor</translation>
    </message>
    <message>
        <source>the line is open; it was closed straight from %1 to %2</source>
        <translation>la línea está abierta; se cerró con una recta de %1 a %2</translation>
    </message>
    <message>
        <source>%1 of the file&apos;s lines are no part of a closed outline, and were left out</source>
        <translation>%1 de las líneas del archivo no forman parte de un perfil cerrado, y se omitieron</translation>
    </message>
    <message>
        <source>WKT with arcs is not read; save the shape with straight segments, or as a GeoPackage</source>
        <translation>no se lee WKT con arcos; guarde la forma con segmentos rectos, o como GeoPackage</translation>
    </message>
    <message>
        <source>the text ends within a geometry; it may have been cut short</source>
        <translation>el texto termina en medio de una geometría; puede estar truncado</translation>
    </message>
    <message>
        <source>point %1 has %2 numbers, and the first has %3; a comma may be missing</source>
        <translation>el punto %1 tiene %2 números, y el primero tiene %3; puede faltar una coma</translation>
    </message>
    <message>
        <source>Well-known text</source>
        <translation>Texto WKT</translation>
    </message>
    <message>
        <source>Gmsh geometry</source>
        <translation>Geometría de Gmsh</translation>
    </message>
    <message>
        <source>Triangle polygon</source>
        <translation>Polígono de Triangle</translation>
    </message>
    <message>
        <source>Delft3D land boundary</source>
        <translation>Línea de costa de Delft3D</translation>
    </message>
    <message>
        <source>Delft3D polygon</source>
        <translation>Polígono de Delft3D</translation>
    </message>
    <message>
        <source>Shapefile</source>
        <translation>Shapefile</translation>
    </message>
    <message>
        <source>KML</source>
        <translation>KML</translation>
    </message>
    <message>
        <source>GeoPackage</source>
        <translation>GeoPackage</translation>
    </message>
    <message>
        <source>GeoJSON</source>
        <translation>GeoJSON</translation>
    </message>
    <message>
        <source>DXF drawing</source>
        <translation>Dibujo DXF</translation>
    </message>
    <message>
        <source>CGNS</source>
        <translation>CGNS</translation>
    </message>
    <message>
        <source>CGNS in HDF5</source>
        <translation>CGNS en HDF5</translation>
    </message>
    <message>
        <source>SU2</source>
        <translation>SU2</translation>
    </message>
    <message>
        <source>Abaqus</source>
        <translation>Abaqus</translation>
    </message>
    <message>
        <source>Tecplot</source>
        <translation>Tecplot</translation>
    </message>
    <message>
        <source>OpenFOAM case</source>
        <translation>Caso de OpenFOAM</translation>
    </message>
    <message>
        <source>Delft3D grid</source>
        <translation>Malla de Delft3D</translation>
    </message>
    <message>
        <source>ROMS grid in netCDF</source>
        <translation>Malla de ROMS en netCDF</translation>
    </message>
    <message>
        <source>Table of nodes</source>
        <translation>Tabla de nodos</translation>
    </message>
    <message>
        <source>MATLAB matrices</source>
        <translation>Matrices de MATLAB</translation>
    </message>
    <message>
        <source>GeoPackage cells</source>
        <translation>Celdas en GeoPackage</translation>
    </message>
    <message>
        <source>GeoJSON cells</source>
        <translation>Celdas en GeoJSON</translation>
    </message>
    <message>
        <source>SVG picture</source>
        <translation>Imagen SVG</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagen PNG</translation>
    </message>
    <message>
        <source>SVG path of Bézier curves</source>
        <translation>Trazo SVG de curvas de Bézier</translation>
    </message>
    <message>
        <source>DXF spline</source>
        <translation>Spline DXF</translation>
    </message>
    <message>
        <source>CSV of points at equal arc length</source>
        <translation>CSV de puntos a igual longitud de arco</translation>
    </message>
    <message>
        <source>repeats make %1 numbers out of only %2 characters, which cannot be a grid</source>
        <translation>las repeticiones producen %1 números con solo %2 caracteres, lo que no puede ser una malla</translation>
    </message>
    <message>
        <source>this is not a Plot3D grid, which starts with its size, such as 41 41 1; an outline must be meshed first</source>
        <translation>no es una malla Plot3D, que empieza con su tamaño, como 41 41 1; a un perfil hay que generarle primero la malla</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>the misfit is %1% of the region&apos;s area, and smoothing alone changes %2%; smooth less (--tension) or not at all (--smooth none)</source>
        <translation>el desajuste es el %1 % del área de la región, y solo el suavizado cambia el %2 %; suavice menos (--tension) o nada (--smooth none)</translation>
    </message>
    <message>
        <source>an offset of %1 is too large for this region; keep it below %2</source>
        <translation>un desplazamiento de %1 es demasiado grande para esta región; manténgalo por debajo de %2</translation>
    </message>
    <message>
        <source>%1 is no usable point: coordinates must be numbers up to %2</source>
        <translation>%1 no es un punto utilizable: las coordenadas deben ser números de hasta %2</translation>
    </message>
    <message>
        <source>%1 of the file&apos;s features have no shape that can be read</source>
        <translation>%1 de los elementos del archivo no tienen una forma que se pueda leer</translation>
    </message>
    <message>
        <source>&quot;%1&quot; sums up the table, and is no point</source>
        <translation>«%1» resume la tabla, y no es un punto</translation>
    </message>
</context>
<context>
    <name>trama::ui::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar el aviso</translation>
    </message>
</context>
<context>
    <name>trama::ui::Canvas</name>
    <message>
        <source>Canvas</source>
        <translation>Lienzo</translation>
    </message>
</context>
<context>
    <name>trama::ui::Comparison</name>
    <message>
        <source>Comparing</source>
        <translation>Comparando</translation>
    </message>
</context>
<context>
    <name>trama::ui::Exports</name>
    <message>
        <source>The grid on show is not convex, and a solver would fail on it.</source>
        <translation>La malla que se muestra no es convexa, y un programa de simulación fallaría con ella.</translation>
    </message>
    <message>
        <source>Optimize and Export</source>
        <translation>Optimizar y exportar</translation>
    </message>
    <message>
        <source>Export As It Is</source>
        <translation>Exportar tal cual</translation>
    </message>
    <message>
        <source>Export Grid</source>
        <translation>Exportar la malla</translation>
    </message>
    <message>
        <source>Export Curve</source>
        <translation>Exportar la curva</translation>
    </message>
    <message>
        <source>Nothing was written: %1 is the file that is open. Choose another name.</source>
        <translation>No se escribió nada: %1 es el archivo que está abierto. Elija otro nombre.</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>Escribiendo %1</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>Se escribió %1.</translation>
    </message>
    <message>
        <source>%1 was not written.</source>
        <translation>No se escribió %1.</translation>
    </message>
    <message>
        <source>Change Coordinates of Exports</source>
        <translation>Cambiar las coordenadas de exportación</translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <translation>Se copió: %1</translation>
    </message>
    <message>
        <source>Options cannot describe these edits, so the command needs a saved project.</source>
        <translation>Las opciones no bastan para describir estos cambios, así que el comando necesita un proyecto guardado.</translation>
    </message>
    <message>
        <source>Save and Copy</source>
        <translation>Guardar y copiar</translation>
    </message>
</context>
<context>
    <name>trama::ui::Files</name>
    <message>
        <source>Trama was stopped before this work was saved, and has recovered it.</source>
        <translation>Trama se detuvo antes de que se guardara este trabajo, y lo ha recuperado.</translation>
    </message>
    <message>
        <source>Trama was stopped with unsaved work on %1.</source>
        <translation>Trama se detuvo con trabajo sin guardar en %1.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Leyendo %1</translation>
    </message>
    <message>
        <source>You went on working, so %1 was not opened.</source>
        <translation>Como siguió trabajando, no se abrió %1.</translation>
    </message>
    <message>
        <source>Open It</source>
        <translation>Abrirlo</translation>
    </message>
    <message>
        <source>Reading Options…</source>
        <translation>Opciones de lectura…</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Guardar el proyecto</translation>
    </message>
    <message>
        <source>Nothing was saved: a project&apos;s name ends in .trama. Export writes other formats.</source>
        <translation>No se guardó nada: el nombre de un proyecto termina en .trama. Para otros formatos, use Exportar.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Se guardó %1.</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Lake Chapala</source>
        <translation>Lago de Chapala</translation>
    </message>
    <message>
        <source>Lake Nicaragua</source>
        <translation>Lago de Nicaragua</translation>
    </message>
    <message>
        <source>Lake Titicaca</source>
        <translation>Lago Titicaca</translation>
    </message>
    <message>
        <source>C-Grid of a NACA 0012 Airfoil</source>
        <translation>Malla en C de un perfil NACA 0012</translation>
    </message>
    <message>
        <source>Strait of Gibraltar</source>
        <translation>Estrecho de Gibraltar</translation>
    </message>
    <message>
        <source>Swan</source>
        <translation>Cisne</translation>
    </message>
    <message>
        <source>Save your work on %1?</source>
        <translation>¿Guardar su trabajo con %1?</translation>
    </message>
    <message>
        <source>It is saved as a .trama project, with every option.</source>
        <translation>Se guarda como un proyecto .trama, con todas las opciones.</translation>
    </message>
</context>
<context>
    <name>trama::ui::Form</name>
    <message>
        <source>Side %1</source>
        <translation>Lado %1</translation>
    </message>
</context>
<context>
    <name>trama::ui::MainWindow</name>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Paneles</translation>
    </message>
    <message>
        <source>&amp;Details</source>
        <translation>&amp;Detalles</translation>
    </message>
    <message>
        <source>Coordinates of the pointer</source>
        <translation>Coordenadas del puntero</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Help on This Panel</source>
        <translation>Ayuda de este &amp;panel</translation>
    </message>
    <message>
        <source>&amp;About Trama</source>
        <translation>&amp;Acerca de Trama</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New Drawing</source>
        <translation>&amp;Nuevo dibujo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Vaciar la lista</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;jemplos</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>&amp;Guardar el proyecto</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>Guardar el proyecto c&amp;omo…</translation>
    </message>
    <message>
        <source>Save S&amp;pline…</source>
        <translation>Guardar el s&amp;pline…</translation>
    </message>
    <message>
        <source>Save Repara&amp;metrization…</source>
        <translation>Guardar la repara&amp;metrización…</translation>
    </message>
    <message>
        <source>&amp;Export Grid…</source>
        <translation>&amp;Exportar la malla…</translation>
    </message>
    <message>
        <source>Export &amp;Curve…</source>
        <translation>Exportar la &amp;curva…</translation>
    </message>
    <message>
        <source>Coor&amp;dinates of Exports…</source>
        <translation>Coor&amp;denadas de exportación…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Deshacer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Rehacer: %1</translation>
    </message>
    <message>
        <source>&amp;Paste Rows</source>
        <translation>&amp;Pegar filas</translation>
    </message>
    <message>
        <source>&amp;Insert Vertex After</source>
        <translation>&amp;Insertar un vértice después</translation>
    </message>
    <message>
        <source>&amp;Delete Vertex</source>
        <translation>&amp;Eliminar el vértice</translation>
    </message>
    <message>
        <source>&amp;Copy Command</source>
        <translation>&amp;Copiar el comando</translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation>&amp;Malla</translation>
    </message>
    <message>
        <source>&amp;Make Grid</source>
        <translation>Crear la &amp;malla</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Cancelar</translation>
    </message>
    <message>
        <source>&amp;Before or After Optimizing</source>
        <translation>&amp;Antes o después de optimizar</translation>
    </message>
    <message>
        <source>Go to the &amp;Worst Cell</source>
        <translation>Ir a la &amp;peor celda</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>&amp;Fit the Region</source>
        <translation>Ver &amp;toda la región</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Colores</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Como el &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claros</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuros</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Barra de herramientas</translation>
    </message>
</context>
<context>
    <name>trama::ui::Recovery</name>
    <message>
        <source>Unsaved work cannot be kept safe from a crash. %1</source>
        <translation>No se puede proteger de un fallo el trabajo sin guardar. %1</translation>
    </message>
    <message>
        <source>Unsaved work could not be recovered. %1</source>
        <translation>No se pudo recuperar el trabajo sin guardar. %1</translation>
    </message>
    <message>
        <source>Discard It</source>
        <translation>Descartarlo</translation>
    </message>
</context>
<context>
    <name>trama::ui::Runner</name>
    <message>
        <source>Preparing the contour</source>
        <translation>Preparando el contorno</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Suavizado</translation>
    </message>
    <message>
        <source>Reparametrizing</source>
        <translation>Reparametrizando</translation>
    </message>
    <message>
        <source>Interpolating</source>
        <translation>Interpolando</translation>
    </message>
    <message>
        <source>Optimizing</source>
        <translation>Optimizando</translation>
    </message>
</context>
<context>
    <name>trama::ui::Steps</name>
    <message>
        <source>Help on this panel</source>
        <translation>Ayuda de este panel</translation>
    </message>
    <message>
        <source>Not made yet</source>
        <translation>Aún sin calcular</translation>
    </message>
    <message>
        <source>Up to date</source>
        <translation>Al día</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>No está al día</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Falló</translation>
    </message>
    <message>
        <source>Show the Place</source>
        <translation>Mostrar el lugar</translation>
    </message>
</context>
<context>
    <name>trama::ui::WaitBar</name>
    <message>
        <source>Progress</source>
        <translation>Avance</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Stop this work (Esc)</source>
        <translation>Detener este cálculo (Esc)</translation>
    </message>
</context>
<context>
    <name>trama::ui::WarningList</name>
    <message>
        <source>Warnings</source>
        <translation>Advertencias</translation>
    </message>
    <message>
        <source>Click to see the place</source>
        <translation>Haga clic para ver el lugar</translation>
    </message>
</context>
<context>
    <name>trama::ui::Workspace</name>
    <message>
        <source>This stage is up to date: it follows your changes.</source>
        <translation>Esta etapa está al día: sigue sus cambios.</translation>
    </message>
    <message>
        <source>Draw at least three vertices first, or open a file.</source>
        <translation>Dibuje primero al menos tres vértices, o abra un archivo.</translation>
    </message>
</context>
</TS>

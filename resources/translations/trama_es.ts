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
    <name>BedDetails</name>
    <message>
        <source>Depths</source>
        <translation>Profundidades</translation>
    </message>
    <message>
        <source>Load a bed to give the cells their depths.</source>
        <translation>Cargue un fondo para dar a las celdas su profundidad.</translation>
    </message>
    <message>
        <source>Boundaries</source>
        <translation>Fronteras</translation>
    </message>
    <message>
        <source>Shallowest</source>
        <translation>Mínima</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Deepest</source>
        <translation>Máxima</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Slope (rx0) before smoothing</source>
        <translation>Pendiente (rx0) sin suavizar</translation>
    </message>
    <message>
        <source>Slope (rx0) after</source>
        <translation>Pendiente (rx0) suavizada</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Aristas</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
</context>
<context>
    <name>BedPanel</name>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Bed</source>
        <translation>Fondo</translation>
    </message>
    <message>
        <source>Load a Bed…</source>
        <translation>Cargar un fondo…</translation>
    </message>
    <message>
        <source>A raster in any coordinate system, or rows of x, y and z, in metres</source>
        <translation>Un ráster en cualquier sistema de coordenadas, o filas de x, y, z, en metros</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Heights, up</source>
        <translation>Alturas</translation>
    </message>
    <message>
        <source>Depths, down</source>
        <translation>Profundidades</translation>
    </message>
    <message>
        <source>Water level (m)</source>
        <translation>Nivel del agua (m)</translation>
    </message>
    <message>
        <source>Change Water Level</source>
        <translation>Cambiar el nivel del agua</translation>
    </message>
    <message>
        <source>The height of the water&apos;s surface, from which depths are measured.</source>
        <translation>La altura de la superficie del agua, desde la que se miden las profundidades.</translation>
    </message>
    <message>
        <source>Least depth (m)</source>
        <translation>Profundidad mínima (m)</translation>
    </message>
    <message>
        <source>Change Least Depth</source>
        <translation>Cambiar la profundidad mínima</translation>
    </message>
    <message>
        <source>Shallower wet cells are deepened to this.</source>
        <translation>Las celdas húmedas más someras se ahondan hasta este valor.</translation>
    </message>
    <message>
        <source>Smooth the Bed</source>
        <translation>Suavizar el fondo</translation>
    </message>
    <message>
        <source>Smooth the bed, keeping its volume</source>
        <translation>Suavizar el fondo, conservando su volumen</translation>
    </message>
    <message>
        <source>If you leave this off, only a ROMS file is smoothed, to 0.2</source>
        <translation>Si no lo activa, solo se suaviza un archivo de ROMS, hasta 0.2</translation>
    </message>
    <message>
        <source>Slope (rx0)</source>
        <translation>Pendiente (rx0)</translation>
    </message>
    <message>
        <source>The most that the depths of two neighbours may differ, over their sum.</source>
        <translation>La mayor diferencia admitida entre las profundidades de dos vecinas, dividida por su suma.</translation>
    </message>
    <message>
        <source>Open boundaries</source>
        <translation>Fronteras abiertas</translation>
    </message>
    <message>
        <source>Add One</source>
        <translation>Añadir una</translation>
    </message>
    <message>
        <source>Click two points of the shore to make what lies between them an open boundary</source>
        <translation>Marque dos puntos de la orilla para que el tramo entre ellos sea una frontera abierta</translation>
    </message>
    <message>
        <source>Other Way</source>
        <translation>Al revés</translation>
    </message>
    <message>
        <source>Take the rest of the shore between the same two points</source>
        <translation>Tomar el resto de la orilla entre los mismos dos puntos</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Lado</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Frontera</translation>
    </message>
    <message>
        <source>Wet and dry cells</source>
        <translation>Celdas húmedas y secas</translation>
    </message>
    <message>
        <source>Change by Hand</source>
        <translation>Cambiar a mano</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Restablecer</translation>
    </message>
    <message>
        <source>Reset Wet and Dry Cells</source>
        <translation>Restablecer las celdas húmedas y secas</translation>
    </message>
    <message>
        <source>Made wet: %1. Made dry: %2.</source>
        <translation>Inundadas: %1. Secadas: %2.</translation>
    </message>
    <message>
        <source>What a model needs besides the grid, none of which moves a node: depths from a raster or from scattered points, names for the open boundaries, and cells that you make wet or dry by hand.</source>
        <translation>Lo que un modelo necesita además de la malla, sin mover ningún nodo: profundidades de un ráster o de puntos dispersos, nombres para las fronteras abiertas, y celdas que usted inunda o seca a mano.</translation>
    </message>
</context>
<context>
    <name>BoxTool</name>
    <message>
        <source>Drag a box round the water to keep. Its edges become open boundaries. Esc cancels.</source>
        <translation>Arrastre una caja en torno al agua que quiere conservar. Sus bordes serán fronteras abiertas. Esc cancela.</translation>
    </message>
</context>
<context>
    <name>CellTool</name>
    <message>
        <source>Cell (%1, %2)</source>
        <translation>Celda (%1, %2)</translation>
    </message>
    <message>
        <source>Point at a cell to see its values, or right-click it to change it.</source>
        <translation>Señale una celda para ver sus valores, o use el botón derecho para cambiarla.</translation>
    </message>
    <message>
        <source>Go to the Worst Cell</source>
        <translation>Ir a la peor celda</translation>
    </message>
    <message>
        <source>Cell (%1, %2), dry</source>
        <translation>Celda (%1, %2), seca</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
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
        <source>%1 vertices are selected.</source>
        <translation>Hay %1 vértices seleccionados.</translation>
    </message>
    <message>
        <source>Counter-clockwise from the x axis, the way the outline runs. With −1 it is estimated.</source>
        <translation>En sentido antihorario desde el eje x, según avanza el perfil. Con −1 se estima.</translation>
    </message>
    <message>
        <source>Underlay</source>
        <translation>Mapa base</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Lay a georeferenced picture, a raster or another outline under the drawing</source>
        <translation>Poner bajo el dibujo una imagen georreferenciada, un ráster u otro perfil</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove Underlay</source>
        <translation>Quitar el mapa base</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Opacidad</translation>
    </message>
    <message>
        <source>Area of water</source>
        <translation>Área de agua</translation>
    </message>
    <message>
        <source>plane, no unit</source>
        <translation>planas, sin unidad</translation>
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
        <source>Name the coordinate system, or read the file another way</source>
        <translation>Indicar el sistema de coordenadas, o leer el archivo de otra manera</translation>
    </message>
    <message>
        <source>Choose Polygon</source>
        <translation>Elegir el polígono</translation>
    </message>
    <message>
        <source>The file holds several polygons. Trama grids one, or all that adjoin.</source>
        <translation>El archivo tiene varios polígonos. Trama malla uno, o todos los que se tocan.</translation>
    </message>
    <message>
        <source>All of them, united</source>
        <translation>Todos, unidos</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Agua</translation>
    </message>
    <message>
        <source>Drag a Box</source>
        <translation>Trazar una caja</translation>
    </message>
    <message>
        <source>Keep only what is inside a box</source>
        <translation>Conservar solo lo que hay en una caja</translation>
    </message>
    <message>
        <source>Pick the Water</source>
        <translation>Elegir el agua</translation>
    </message>
    <message>
        <source>Of several bodies of water, click the one to grid</source>
        <translation>Si hay varios cuerpos de agua, marque el que quiere mallar</translation>
    </message>
    <message>
        <source>The polygons are land, and the box is water</source>
        <translation>Los polígonos son tierra, y la caja es agua</translation>
    </message>
    <message>
        <source>Swap Land and Water</source>
        <translation>Intercambiar tierra y agua</translation>
    </message>
    <message>
        <source>Remove the Box</source>
        <translation>Quitar la caja</translation>
    </message>
    <message>
        <source>Corners of one block</source>
        <translation>Esquinas del bloque</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Choose Corners Automatically</source>
        <translation>Usar esquinas automáticas</translation>
    </message>
    <message>
        <source>The outline of the water. Open a file, draw, or paste rows of x and y, and drag a box to keep a part of it. Trama repairs small faults. A grid of one block has four corners, which Trama chooses; move them if it should run another way.</source>
        <translation>El perfil del agua. Abra un archivo, dibuje o pegue filas de x e y, y trace una caja para quedarse con una parte. Trama repara los defectos pequeños. Una malla de un bloque tiene cuatro esquinas, que Trama elige; muévalas si debe correr de otra manera.</translation>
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
    <message>
        <source>Height of a raster&apos;s shore (m)</source>
        <translation>Altura de la orilla en un ráster (m)</translation>
    </message>
    <message>
        <source>Keep only what is inside a box</source>
        <translation>Conservar solo lo que hay en una caja</translation>
    </message>
    <message>
        <source>West</source>
        <translation>Oeste</translation>
    </message>
    <message>
        <source>South</source>
        <translation>Sur</translation>
    </message>
    <message>
        <source>East</source>
        <translation>Este</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Norte</translation>
    </message>
    <message>
        <source>The polygons are land</source>
        <translation>Los polígonos son tierra</translation>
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
    <message>
        <source>Move Vertices</source>
        <translation>Mover vértices</translation>
    </message>
    <message>
        <source>Delete Island</source>
        <translation>Eliminar la isla</translation>
    </message>
    <message>
        <source>Delete Vertices</source>
        <translation>Eliminar vértices</translation>
    </message>
    <message>
        <source>Set Coordinate System</source>
        <translation>Fijar el sistema de coordenadas</translation>
    </message>
    <message>
        <source>Cut to a Box</source>
        <translation>Recortar con una caja</translation>
    </message>
</context>
<context>
    <name>GridEdits</name>
    <message>
        <source>Refine</source>
        <translation>Refinar</translation>
    </message>
    <message>
        <source>Remove Refinement</source>
        <translation>Quitar el refinamiento</translation>
    </message>
    <message>
        <source>Add Open Boundary</source>
        <translation>Añadir una frontera abierta</translation>
    </message>
    <message>
        <source>Name Open Boundary</source>
        <translation>Nombrar la frontera abierta</translation>
    </message>
    <message>
        <source>Take the Other Way Round</source>
        <translation>Tomar el otro tramo</translation>
    </message>
    <message>
        <source>Remove Open Boundary</source>
        <translation>Quitar la frontera abierta</translation>
    </message>
    <message>
        <source>Make Cell Wet</source>
        <translation>Inundar la celda</translation>
    </message>
    <message>
        <source>Make Cell Dry</source>
        <translation>Secar la celda</translation>
    </message>
    <message>
        <source>Remove Bed</source>
        <translation>Quitar el fondo</translation>
    </message>
    <message>
        <source>Set Bed</source>
        <translation>Fijar el fondo</translation>
    </message>
    <message>
        <source>Read as Longitude and Latitude</source>
        <translation>Leer como longitud y latitud</translation>
    </message>
    <message>
        <source>Reading Options…</source>
        <translation>Opciones de lectura…</translation>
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
        <source>Same law on the opposite side</source>
        <translation>La misma ley en el lado opuesto</translation>
    </message>
    <message>
        <source>Change Law</source>
        <translation>Cambiar la ley</translation>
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
    <message>
        <source>How nodes are spread along the side. Those of a side without a law may slide to make a better grid.</source>
        <translation>Cómo se reparten los nodos por el lado. Los de un lado sin ley pueden deslizarse para mejorar la malla.</translation>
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
    <message>
        <source>Depth (m)</source>
        <translation>Profundidad (m)</translation>
    </message>
    <message>
        <source>%1, %2 wet cells in %3 × %4 nodes</source>
        <translation>%1, %2 celdas húmedas en %3 × %4 nodos</translation>
    </message>
    <message>
        <source>%1, %2 cells in %3 × %4 nodes</source>
        <translation>%1, %2 celdas en %3 × %4 nodos</translation>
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
        <source>Optimizer</source>
        <translation>Optimizador</translation>
    </message>
    <message>
        <source>Functional</source>
        <translation>Funcional</translation>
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
        <source>Change Boundary</source>
        <translation>Cambiar la frontera</translation>
    </message>
    <message>
        <source>TFI Mesh</source>
        <translation>Malla TFI</translation>
    </message>
    <message>
        <source>If you raise it, a cell is convex only if each of its four triangles exceeds this fraction of the mean area.</source>
        <translation>Si la aumenta, una celda solo es convexa si cada uno de sus cuatro triángulos supera esta fracción del área media.</translation>
    </message>
    <message>
        <source>Nodes of sides without a law may slide</source>
        <translation>Los nodos de lados sin ley pueden deslizarse</translation>
    </message>
    <message>
        <source>The banks of a slit are one line</source>
        <translation>Los bordes de una ranura son una sola línea</translation>
    </message>
    <message>
        <source>Join the Cut</source>
        <translation>Unir el corte</translation>
    </message>
    <message>
        <source>Refine</source>
        <translation>Refinar</translation>
    </message>
    <message>
        <source>Finer cells</source>
        <translation>Celdas más finas</translation>
    </message>
    <message>
        <source>Refine in a Circle</source>
        <translation>Refinar en un círculo</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Circunferencia</translation>
    </message>
    <message>
        <source>Click a circle on the canvas, or type its number.</source>
        <translation>Haga clic en un círculo del lienzo, o escriba su número.</translation>
    </message>
    <message>
        <source>Times finer</source>
        <translation>Veces más finas</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>The (i, j) array</source>
        <translation>El arreglo (i, j)</translation>
    </message>
    <message>
        <source>The corners of the rim</source>
        <translation>Las esquinas del borde</translation>
    </message>
    <message>
        <source>The blocks</source>
        <translation>Los bloques</translation>
    </message>
    <message>
        <source>Corners: %1.</source>
        <translation>Esquinas: %1.</translation>
    </message>
    <message>
        <source>Blocks: %1.</source>
        <translation>Bloques: %1.</translation>
    </message>
    <message>
        <source>Export as whole blocks</source>
        <translation>Exportar en bloques enteros</translation>
    </message>
    <message>
        <source>For Plot3D, CGNS, Tecplot and VTK, in place of one array with a mask</source>
        <translation>Para Plot3D, CGNS, Tecplot y VTK, en vez de un arreglo con máscara</translation>
    </message>
    <message>
        <source>As the tail suits</source>
        <translation>Según la cola</translation>
    </message>
    <message>
        <source>Change Flow</source>
        <translation>Cambiar el flujo</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Pared</translation>
    </message>
    <message>
        <source>Reynolds number</source>
        <translation>N.º de Reynolds</translation>
    </message>
    <message>
        <source>The first cell&apos;s height in wall units: about 1 to resolve the boundary layer, 30 or more for wall functions.</source>
        <translation>La altura de la primera celda en unidades de pared: cerca de 1 para resolver la capa límite, 30 o más con funciones de pared.</translation>
    </message>
    <message>
        <source>First cell (chords)</source>
        <translation>1.ª celda (cuerdas)</translation>
    </message>
    <message>
        <source>It follows from the two above, unless you type it.</source>
        <translation>Resulta de los dos anteriores, salvo que usted la escriba.</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Nodes along i, round the body</source>
        <translation>Nodos en i, alrededor del cuerpo</translation>
    </message>
    <message>
        <source>Nodes along j, away from it</source>
        <translation>Nodos en j, hacia fuera</translation>
    </message>
    <message>
        <source>Far field (chords)</source>
        <translation>Radio (cuerdas)</translation>
    </message>
    <message>
        <source>Change Far Field</source>
        <translation>Cambiar el campo lejano</translation>
    </message>
    <message>
        <source>Look at</source>
        <translation>Ver</translation>
    </message>
    <message>
        <source>Nose</source>
        <translation>Borde de ataque</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Borde de salida</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>Cuerpo</translation>
    </message>
    <message>
        <source>Far Field</source>
        <translation>Campo lejano</translation>
    </message>
    <message>
        <source>One block in the flow around the outline, with thin layers at its wall.</source>
        <translation>Un bloque en el flujo que rodea al perfil, con capas delgadas junto a su pared.</translation>
    </message>
    <message>
        <source>One block makes a good grid here. Choose it to set its laws.</source>
        <translation>Aquí un bloque da una buena malla. Elíjalo para fijar sus leyes.</translation>
    </message>
    <message>
        <source>One block if that makes a good grid, and otherwise a lattice.</source>
        <translation>Un bloque si da una buena malla, y si no, una retícula.</translation>
    </message>
    <message>
        <source>One block would make a poor grid here, so this is a lattice.</source>
        <translation>Aquí un bloque daría una malla pobre, así que esta es una retícula.</translation>
    </message>
    <message>
        <source>The wet cells of one array, whose rim turns corners to lie on the shore and the islands.</source>
        <translation>Las celdas húmedas de un arreglo, cuyo borde dobla esquinas para seguir la orilla y las islas.</translation>
    </message>
    <message>
        <source>A lattice within the limits of Delft3D and ROMS. The fit gives way, never the limits.</source>
        <translation>Una retícula dentro de los límites de Delft3D y ROMS. Cede el ajuste, nunca los límites.</translation>
    </message>
    <message>
        <source>About this many cells in the water.</source>
        <translation>Cerca de este número de celdas en el agua.</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>Ancho de celda</translation>
    </message>
    <message>
        <source>Or cells about this wide.</source>
        <translation>O bien celdas de más o menos este ancho.</translation>
    </message>
    <message>
        <source>Make Grid</source>
        <translation>Crear la malla</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Go on to the bed and the open boundaries</source>
        <translation>Pasar al fondo y a las fronteras abiertas</translation>
    </message>
    <message>
        <source>Choose the kind of grid and its size. One block starts from transfinite interpolation (TFI), which often folds: folded cells are red, and Optimize untangles them. A lattice suits branching water and islands, an orthogonal grid Delft3D and ROMS, and Airfoil any body in a flow.</source>
        <translation>Elija el tipo de malla y su tamaño. Un bloque parte de la interpolación transfinita (TFI), que suele doblarse: las celdas dobladas son rojas, y Optimizar las desdobla. Una retícula conviene a aguas ramificadas y con islas, una malla ortogonal a Delft3D y ROMS, y Perfil alar a cualquier cuerpo en un flujo.</translation>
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
        <source>After</source>
        <translation>Después</translation>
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
    <message>
        <source>Squareness is the sine of a cell&apos;s worst angle, or its scaled Jacobian: 1 for a rectangle, and below 0 if it is folded. The misfit is the area under only one of the grid and the water.</source>
        <translation>La rectangularidad es el seno del peor ángulo de una celda, o su jacobiano escalado: 1 en un rectángulo, y menos de 0 si está doblada. El desajuste es el área que cubre solo la malla o solo el agua.</translation>
    </message>
    <message>
        <source>Squareness while optimizing</source>
        <translation>Rectangularidad al optimizar</translation>
    </message>
    <message>
        <source>Cells not convex</source>
        <translation>Celdas no convexas</translation>
    </message>
    <message>
        <source>Worst squareness</source>
        <translation>Rectangularidad peor</translation>
    </message>
    <message>
        <source>Mean squareness</source>
        <translation>Rectangularidad media</translation>
    </message>
    <message>
        <source>Cells on land</source>
        <translation>Celdas en tierra</translation>
    </message>
    <message>
        <source>Largest aspect ratio</source>
        <translation>Mayor razón de aspecto</translation>
    </message>
    <message>
        <source>Largest growth</source>
        <translation>Mayor crecimiento</translation>
    </message>
    <message>
        <source>Largest cosine</source>
        <translation>Mayor coseno</translation>
    </message>
    <message>
        <source>Smallest cell</source>
        <translation>Celda menor</translation>
    </message>
    <message>
        <source>Largest cell</source>
        <translation>Celda mayor</translation>
    </message>
</context>
<context>
    <name>RefineTool</name>
    <message>
        <source>Drag outwards from the middle of the place to refine. Esc cancels.</source>
        <translation>Arrastre hacia fuera desde el centro del lugar que quiere refinar. Esc cancela.</translation>
    </message>
    <message>
        <source>Drag a circle by its centre or its edge.</source>
        <translation>Arrastre un círculo por su centro o por su borde.</translation>
    </message>
    <message>
        <source>Remove This Circle</source>
        <translation>Quitar este círculo</translation>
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
    <message>
        <source>Parameter t</source>
        <translation>Parámetro t</translation>
    </message>
    <message>
        <source>Length s</source>
        <translation>Longitud s</translation>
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
    <message>
        <source>Click a side to edit its law.</source>
        <translation>Haga clic en un lado para editar su ley.</translation>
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
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Final</translation>
    </message>
    <message>
        <source>Control point</source>
        <translation>Punto de control</translation>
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
    <message>
        <source>Tightness</source>
        <translation>Tirantez</translation>
    </message>
    <message>
        <source>Change Tightness</source>
        <translation>Cambiar la tirantez</translation>
    </message>
    <message>
        <source>Round the block&apos;s four corners too</source>
        <translation>Redondear también las cuatro esquinas</translation>
    </message>
    <message>
        <source>That is as far as smoothing goes.</source>
        <translation>El suavizado no llega más allá.</translation>
    </message>
    <message>
        <source>Blur</source>
        <translation>Difuminado</translation>
    </message>
    <message>
        <source>Averages the shore over about this length, so that smaller wiggles go.</source>
        <translation>Promedia la orilla en más o menos esta longitud, de modo que desaparecen las ondulaciones menores.</translation>
    </message>
    <message>
        <source>Arc size</source>
        <translation>Tamaño del arco</translation>
    </message>
    <message>
        <source>By its own two edges</source>
        <translation>Según sus dos aristas</translation>
    </message>
    <message>
        <source>By the shortest edge (UNAMALLA)</source>
        <translation>Según la menor (UNAMALLA)</translation>
    </message>
    <message>
        <source>Change Arc Size</source>
        <translation>Cambiar el tamaño de los arcos</translation>
    </message>
</context>
<context>
    <name>StretchTool</name>
    <message>
        <source>Click its other end. Esc cancels.</source>
        <translation>Marque su otro extremo. Esc cancela.</translation>
    </message>
    <message>
        <source>Click one end of the open boundary on the shore. Esc cancels.</source>
        <translation>Marque en la orilla un extremo de la frontera abierta. Esc cancela.</translation>
    </message>
    <message>
        <source>Remove This Open Boundary</source>
        <translation>Quitar esta frontera abierta</translation>
    </message>
    <message>
        <source>Start an Open Boundary Here</source>
        <translation>Empezar aquí una frontera abierta</translation>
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
        <source>Zoom in with the wheel to edit vertices.</source>
        <translation>Acerque con la rueda para editar los vértices.</translation>
    </message>
    <message>
        <source>Drag a vertex, double-click an edge to insert one, or Ctrl+drag to select several.</source>
        <translation>Arrastre un vértice, inserte uno con doble clic en una arista, o seleccione varios con Ctrl+arrastrar.</translation>
    </message>
    <message>
        <source>Insert a Vertex Here</source>
        <translation>Insertar aquí un vértice</translation>
    </message>
    <message>
        <source>Delete This Vertex</source>
        <translation>Eliminar este vértice</translation>
    </message>
    <message>
        <source>Delete the Selected Vertices</source>
        <translation>Eliminar los vértices seleccionados</translation>
    </message>
    <message>
        <source>Let It Be Rounded</source>
        <translation>Dejar que se redondee</translation>
    </message>
    <message>
        <source>Keep Sharp</source>
        <translation>Conservar sin suavizar</translation>
    </message>
    <message>
        <source>Delete This Island</source>
        <translation>Eliminar esta isla</translation>
    </message>
    <message>
        <source>Draw an Island</source>
        <translation>Dibujar una isla</translation>
    </message>
    <message>
        <source>Drag a Box</source>
        <translation>Trazar una caja</translation>
    </message>
</context>
<context>
    <name>WaterPicker</name>
    <message>
        <source>Click in the water to grid. Esc cancels.</source>
        <translation>Haga clic en el agua que quiere mallar. Esc cancela.</translation>
    </message>
    <message>
        <source>Pick the Water</source>
        <translation>Elegir el agua</translation>
    </message>
</context>
<context>
    <name>WetTool</name>
    <message>
        <source>Click a wet cell to make it dry, or a dry one to make it wet. Esc ends.</source>
        <translation>Haga clic en una celda húmeda para secarla, o en una seca para inundarla. Esc termina.</translation>
    </message>
    <message>
        <source>Make This Cell Wet</source>
        <translation>Inundar esta celda</translation>
    </message>
    <message>
        <source>Make This Cell Dry</source>
        <translation>Secar esta celda</translation>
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
    <message>
        <source>Drag a Box</source>
        <translation>Trazar una caja</translation>
    </message>
    <message>
        <source>The polygons are land</source>
        <translation>Los polígonos son tierra</translation>
    </message>
    <message>
        <source>Pick the Water</source>
        <translation>Elegir el agua</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>Ancho de celda</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nodos</translation>
    </message>
    <message>
        <source>Refine in a Circle</source>
        <translation>Refinar en un círculo</translation>
    </message>
    <message>
        <source>Heights, up</source>
        <translation>Alturas</translation>
    </message>
    <message>
        <source>Depths, down</source>
        <translation>Profundidades</translation>
    </message>
    <message>
        <source>Water level</source>
        <translation>Nivel del agua</translation>
    </message>
    <message>
        <source>Least depth</source>
        <translation>Profundidad mínima</translation>
    </message>
    <message>
        <source>Export as whole blocks</source>
        <translation>Exportar en bloques enteros</translation>
    </message>
    <message>
        <source>Use One Block</source>
        <translation>Usar un bloque</translation>
    </message>
    <message>
        <source>Use a Lattice</source>
        <translation>Usar una retícula</translation>
    </message>
    <message>
        <source>Use an Orthogonal Grid</source>
        <translation>Usar una malla ortogonal</translation>
    </message>
    <message>
        <source>Grid the Flow Around It</source>
        <translation>Mallar el flujo que lo rodea</translation>
    </message>
    <message>
        <source>Use a C-Grid</source>
        <translation>Usar una malla en C</translation>
    </message>
    <message>
        <source>Use an O-Grid</source>
        <translation>Usar una malla en O</translation>
    </message>
    <message>
        <source>Choose Corners Automatically</source>
        <translation>Usar esquinas automáticas</translation>
    </message>
    <message>
        <source>Remove the Laws</source>
        <translation>Quitar las leyes</translation>
    </message>
    <message>
        <source>Let Nodes Slide</source>
        <translation>Dejar deslizar los nodos</translation>
    </message>
    <message>
        <source>Keep Nodes in Place</source>
        <translation>Dejar fijos los nodos</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>Optimizar</translation>
    </message>
    <message>
        <source>Do Not Smooth</source>
        <translation>No suavizar</translation>
    </message>
    <message>
        <source>Keep Them Sharp</source>
        <translation>Conservarlos sin suavizar</translation>
    </message>
    <message>
        <source>Join the Cut</source>
        <translation>Unir el corte</translation>
    </message>
    <message>
        <source>Use %1 Cells</source>
        <translation>Usar %1 celdas</translation>
    </message>
    <message>
        <source>Use Cells of %1</source>
        <translation>Usar celdas de %1</translation>
    </message>
    <message>
        <source>Use %1 Nodes</source>
        <translation>Usar %1 nodos</translation>
    </message>
    <message>
        <source>Refine There</source>
        <translation>Refinar allí</translation>
    </message>
    <message>
        <source>Smooth Less</source>
        <translation>Suavizar menos</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Simplificar</translation>
    </message>
    <message>
        <source>Lower Alpha Convexity</source>
        <translation>Bajar la convexidad alfa</translation>
    </message>
    <message>
        <source>Smooth the Bed</source>
        <translation>Suavizar el fondo</translation>
    </message>
    <message>
        <source>One block</source>
        <translation>Un bloque</translation>
    </message>
    <message>
        <source>Lattice</source>
        <translation>Retícula</translation>
    </message>
    <message>
        <source>Orthogonal</source>
        <translation>Ortogonal</translation>
    </message>
    <message>
        <source>C-grid</source>
        <translation>Malla en C</translation>
    </message>
    <message>
        <source>O-grid</source>
        <translation>Malla en O</translation>
    </message>
    <message>
        <source>Airfoil</source>
        <translation>Perfil alar</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Squareness</source>
        <translation>Rectangularidad</translation>
    </message>
    <message>
        <source>Degrees off square</source>
        <translation>Desvío del ángulo recto (°)</translation>
    </message>
    <message>
        <source>%1 units²</source>
        <translation>%1 unidades²</translation>
    </message>
    <message>
        <source>All of them, united</source>
        <translation>Todos, unidos</translation>
    </message>
    <message>
        <source>Corners of one block</source>
        <translation>Esquinas del bloque</translation>
    </message>
    <message>
        <source>Reynolds number</source>
        <translation>N.º de Reynolds</translation>
    </message>
    <message>
        <source>First cell (chords)</source>
        <translation>1.ª celda (cuerdas)</translation>
    </message>
    <message>
        <source>Far field (chords)</source>
        <translation>Radio (cuerdas)</translation>
    </message>
    <message>
        <source>Export in %1</source>
        <translation>Exportar en %1</translation>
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
        <source>%1 cannot hold the name &quot;%2&quot;; write it without accents</source>
        <translation>%1 no admite el nombre «%2»; escríbalo sin acentos</translation>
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
    <message>
        <source>the polygons cannot be worked on; GEOS says: %1</source>
        <translation>no se puede operar con los polígonos; GEOS dice: %1</translation>
    </message>
    <message>
        <source>the bed does not cover the water, which lies around %1; check that it is of this place, and both files&apos; coordinate systems</source>
        <translation>el fondo no cubre el agua, que está en torno a %1; compruebe que es de este lugar, y los sistemas de coordenadas de ambos archivos</translation>
    </message>
    <message>
        <source>the bed does not cover the water: %1% of it has no depth, as at %2; give a larger bed, or cut the water with --box</source>
        <translation>el fondo no cubre el agua: al %1% le falta profundidad, como en %2; dé un fondo más extenso, o recorte el agua con --box</translation>
    </message>
    <message>
        <source>the bed has gaps under %1 of the cells, as at %2; they were filled from the depths around them</source>
        <translation>el fondo tiene huecos bajo %1 de las celdas, como en %2; se rellenaron con las profundidades de alrededor</translation>
    </message>
    <message>
        <source>the bed does not cover the water: its %1 points span no area</source>
        <translation>el fondo no cubre el agua: sus %1 puntos no abarcan área alguna</translation>
    </message>
    <message>
        <source>the points cannot be triangulated; GDAL says: %1</source>
        <translation>no se pueden triangular los puntos; GDAL dice: %1</translation>
    </message>
    <message>
        <source>this is neither a raster that Trama reads nor rows of x, y and z</source>
        <translation>esto no es un ráster que Trama lea, ni filas de x, y, z</translation>
    </message>
    <message>
        <source>the bed is dry under %1% of the water; if its values are heights, positive up, the sign is mixed up: give it with --bed</source>
        <translation>el fondo está seco bajo el %1% del agua; si sus valores son alturas, positivas hacia arriba, el signo está al revés: delo con --bed</translation>
    </message>
    <message>
        <source>the bed is dry under %1% of the water; if its values are depths, positive down, the sign is mixed up: give it with --depth. If the water is not at height %2, give its own with --level</source>
        <translation>el fondo está seco bajo el %1% del agua; si sus valores son profundidades, positivas hacia abajo, el signo está al revés: delo con --depth. Si el agua no está a la altura %2, dé la suya con --level</translation>
    </message>
    <message>
        <source>the bed is dry under %1% of the water, which gets the least depth there; check --level and the sign, or give a finer bed</source>
        <translation>el fondo está seco bajo el %1% del agua, que recibe ahí la profundidad mínima; revise --level y el signo, o dé un fondo más fino</translation>
    </message>
    <message>
        <source>this file is gone, so the depths were interpolated from those that the project kept for its earlier grid; name the file again for the true ones</source>
        <translation>este archivo ya no está, así que las profundidades se interpolaron de las que el proyecto guardó para su malla anterior; indique de nuevo el archivo para tener las verdaderas</translation>
    </message>
    <message>
        <source>the bed does not cover the water; check that it is of this place, and that longitude comes first</source>
        <translation>el fondo no cubre el agua; compruebe que es de este lugar, y que la longitud va primero</translation>
    </message>
    <message>
        <source>the bed does not cover the water: that is in longitude and latitude, and these rows are not; convert them, or make a raster of them</source>
        <translation>el fondo no cubre el agua: esta viene en longitud y latitud, y estas filas no; conviértalas, o haga un ráster con ellas</translation>
    </message>
    <message>
        <source>the shore cannot be averaged over %1 without crossing itself; try a shorter length</source>
        <translation>la orilla no se puede promediar en %1 sin que se cruce; pruebe una longitud menor</translation>
    </message>
    <message>
        <source>the blur must be a length of 0 or more, not %1</source>
        <translation>el difuminado debe ser una longitud de 0 o más, no %1</translation>
    </message>
    <message>
        <source>smoothing rounds right angles that look like those of a pier or a step, %1 in all (--sharp %2)</source>
        <translation>el suavizado redondea ángulos rectos que parecen de un muelle o un escalón, %1 en total (--sharp %2)</translation>
    </message>
    <message>
        <source>with %1 nodes on side %2 the banks of the slit cannot have the same nodes; change --size or --corners</source>
        <translation>con %1 nodos en el lado %2 las orillas de la ranura no pueden tener los mismos nodos; cambie --size o --corners</translation>
    </message>
    <message>
        <source>there is no convex cell at %1 to make wet or dry</source>
        <translation>en %1 no hay celda convexa que hacer húmeda o seca</translation>
    </message>
    <message>
        <source>--dry leaves no wet cell</source>
        <translation>--dry no deja ninguna celda húmeda</translation>
    </message>
    <message>
        <source>joint %1 does not pair two grid lines of one length</source>
        <translation>la unión %1 no empareja dos líneas de malla de igual longitud</translation>
    </message>
    <message>
        <source>the boundary &quot;%1&quot; has an edge of no wet cell</source>
        <translation>la frontera &quot;%1&quot; tiene una arista que no es de ninguna celda húmeda</translation>
    </message>
    <message>
        <source>the field &quot;%1&quot; has %2 values, and the grid needs %3</source>
        <translation>el campo &quot;%1&quot; tiene %2 valores, y la malla necesita %3</translation>
    </message>
    <message>
        <source>the boundary &quot;%1&quot; at %2 has no edge, since another stretch has them there; move it, or use smaller cells</source>
        <translation>la frontera &quot;%1&quot; en %2 se queda sin aristas, pues ahí son de otro tramo; muévala, o use celdas más pequeñas</translation>
    </message>
    <message>
        <source>the end %1 of the boundary &quot;%2&quot; is far from the shore, and was moved to %3</source>
        <translation>el extremo %1 de la frontera &quot;%2&quot; está lejos de la orilla, y se movió a %3</translation>
    </message>
    <message>
        <source>the boundary &quot;%1&quot; takes most of the shore, since it runs counter-clockwise; swap its ends for the short way</source>
        <translation>la frontera &quot;%1&quot; abarca casi toda la orilla, pues va en sentido antihorario; intercambie sus extremos para ir por lo corto</translation>
    </message>
    <message>
        <source>%1 takes longitude and latitude in degrees, and &quot;%2&quot; has them in another unit, such as grads; say --output-crs EPSG:4326</source>
        <translation>%1 lleva longitud y latitud en grados, y &quot;%2&quot; las tiene en otra unidad, como gradianes; indique --output-crs EPSG:4326</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is geocentric: its x, y and z run through the Earth, and make no map; use longitude and latitude, such as EPSG:4326, or a projection</source>
        <translation>&quot;%1&quot; es geocéntrico: sus ejes x, y, z atraviesan la Tierra y no forman un mapa; use longitud y latitud, como EPSG:4326, o una proyección</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no system of x and y; name one such as EPSG:4326</source>
        <translation>&quot;%1&quot; no es un sistema de x e y; indique uno como EPSG:4326</translation>
    </message>
    <message>
        <source>the line from (%1, %2) to (%3, %4) runs at no multiple of 45 degrees, which Delft3D refuses too; correct it</source>
        <translation>la línea de (%1, %2) a (%3, %4) no sigue un múltiplo de 45 grados, lo que Delft3D también rechaza; corríjala</translation>
    </message>
    <message>
        <source>these dry points lie outside their grid of %1 by %2 nodes; correct them, or move the file away</source>
        <translation>estos puntos secos quedan fuera de su malla de %1 por %2 nodos; corríjalos, o aparte el archivo</translation>
    </message>
    <message>
        <source>this leaves no cell of the grid wet; correct it, or move it away</source>
        <translation>esto no deja húmeda ninguna celda de la malla; corríjalo, o apártelo</translation>
    </message>
    <message>
        <source>the file&apos;s cells and structures hold more than the limit of %1 matrices; save the grid alone, with save(&apos;grid.mat&apos;, &apos;x&apos;, &apos;y&apos;)</source>
        <translation>las celdas y estructuras del archivo pasan del límite de %1 matrices; guarde solo la malla, con save(&apos;grid.mat&apos;, &apos;x&apos;, &apos;y&apos;)</translation>
    </message>
    <message>
        <source>%1 nodes have no coordinates; they were filled in smoothly and their cells masked</source>
        <translation>%1 nodos no tienen coordenadas; se rellenaron con suavidad y se enmascararon sus celdas</translation>
    </message>
    <message>
        <source>this binary file is as long as no Plot3D grid with its header; it may be cut short, or hold a solution and not a grid</source>
        <translation>este archivo binario no mide lo que una malla Plot3D con su encabezado; quizá esté truncado, o contenga una solución y no una malla</translation>
    </message>
    <message>
        <source>the model assumes an orthogonal grid, but in %1 of %2 cells the cosine between the lines is above %3, and reaches %4 at %5; make an orthogonal one (--layout orthogonal)</source>
        <translation>el modelo supone una malla ortogonal, pero en %1 de %2 celdas el coseno entre las líneas pasa de %3, y llega a %4 en %5; haga una ortogonal (--layout orthogonal)</translation>
    </message>
    <message>
        <source>the coordinates are degrees, and solvers that read this format expect lengths; write metres (--output-crs %1)</source>
        <translation>las coordenadas son grados, y los programas que leen este formato esperan longitudes; escriba metros (--output-crs %1)</translation>
    </message>
    <message>
        <source>the model expects metres or degrees, and the unit of these coordinates is %1 m; write degrees (--output-crs EPSG:4326)</source>
        <translation>el modelo espera metros o grados, y la unidad de estas coordenadas es %1 m; escriba grados (--output-crs EPSG:4326)</translation>
    </message>
    <message>
        <source>this format has no joints, so the grid&apos;s cut is a thin wall</source>
        <translation>este formato no tiene uniones, así que el corte de la malla es una pared delgada</translation>
    </message>
    <message>
        <source>%1 was there before and may not fit this grid; check it, or move it away</source>
        <translation>%1 ya estaba y quizá no corresponda a esta malla; revíselo, o apártelo</translation>
    </message>
    <message>
        <source>%1 edges of the open boundary &quot;%2&quot; face a gap one cell wide, which Delft3D cannot open, so they are closed</source>
        <translation>%1 aristas de la frontera abierta &quot;%2&quot; dan a un hueco de una celda de ancho, que Delft3D no puede abrir, así que quedan cerradas</translation>
    </message>
    <message>
        <source>Plot3D blanks only nodes, so %1 masked cells where land is one cell wide are not blanked; write whole rectangles of water (--blocks)</source>
        <translation>Plot3D solo anula nodos, así que quedan sin anular %1 celdas enmascaradas donde la tierra mide una celda de ancho; escriba rectángulos enteros de agua (--blocks)</translation>
    </message>
    <message>
        <source>a joint of block %1 does not fit block %2</source>
        <translation>una unión del bloque %1 no encaja en el bloque %2</translation>
    </message>
    <message>
        <source>the grid&apos;s place on the Earth is unknown, so the Coriolis parameter f is 0; name its coordinate system with --crs</source>
        <translation>no se sabe dónde está la malla en la Tierra, así que el parámetro de Coriolis f es 0; indique su sistema de coordenadas con --crs</translation>
    </message>
    <message>
        <source>SU2 keeps the name &quot;%1&quot; for itself; choose another</source>
        <translation>SU2 se reserva el nombre &quot;%1&quot;; elija otro</translation>
    </message>
    <message>
        <source>SWAN&apos;s commands cannot go by this name; use one such as grid.swn</source>
        <translation>las órdenes de SWAN no pueden llevar este nombre; use uno como grid.swn</translation>
    </message>
    <message>
        <source>D-Flow FM takes the degrees of any system but WGS 84 for metres; convert them (--output-crs EPSG:4326)</source>
        <translation>D-Flow FM toma por metros los grados de todo sistema que no sea WGS 84; conviértalos (--output-crs EPSG:4326)</translation>
    </message>
    <message>
        <source>there is no bed, so the depth is %1 m everywhere; give one with --bed or --depth</source>
        <translation>no hay fondo, así que la profundidad es de %1 m en todas partes; dé uno con --bed o --depth</translation>
    </message>
    <message>
        <source>value %1 of the field &quot;%2&quot; is not finite</source>
        <translation>el valor %1 del campo &quot;%2&quot; no es finito</translation>
    </message>
    <message>
        <source>this is a ROMS file, though its name is like D-Flow FM&apos;s; for that model write UGRID (--format ugrid)</source>
        <translation>este archivo es de ROMS, aunque su nombre parece de D-Flow FM; para ese modelo escriba UGRID (--format ugrid)</translation>
    </message>
    <message>
        <source>the shore cannot be traced; GDAL says: %1</source>
        <translation>no se puede trazar la orilla; GDAL dice: %1</translation>
    </message>
    <message>
        <source>the raster refers to &quot;%1&quot;, which is no plain raster in a local file; make one file of it with gdal_translate</source>
        <translation>el ráster remite a &quot;%1&quot;, que no es un ráster simple en un archivo local; reúnalo en un solo archivo con gdal_translate</translation>
    </message>
    <message>
        <source>this is no raster that Trama reads; gdal_translate makes a GeoTIFF of most others</source>
        <translation>esto no es un ráster que Trama lea; gdal_translate convierte casi todos los demás en GeoTIFF</translation>
    </message>
    <message>
        <source>the raster is damaged, or holds no pixels</source>
        <translation>el ráster está dañado, o no tiene píxeles</translation>
    </message>
    <message>
        <source>the raster is damaged; GDAL says: %1</source>
        <translation>el ráster está dañado; GDAL dice: %1</translation>
    </message>
    <message>
        <source>none of its variables (%1) is named like heights, as elevation and z are; take one out with gdal_translate</source>
        <translation>ninguna de sus variables (%1) tiene nombre de alturas, como elevation o z; extraiga una con gdal_translate</translation>
    </message>
    <message>
        <source>the raster does not say where it lies, or its rows are unevenly spaced; give it a world file, or resample it with gdalwarp</source>
        <translation>el ráster no dice dónde está, o sus filas no son equidistantes; dele un archivo de georreferencia, o remuestréelo con gdalwarp</translation>
    </message>
    <message>
        <source>the raster covers more than half the Earth; cut the water out of it with --box W,S,E,N</source>
        <translation>el ráster cubre más de media Tierra; recorte el agua con --box W,S,E,N</translation>
    </message>
    <message>
        <source>the raster does not cover the box: it lies within %1,%2,%3,%4</source>
        <translation>el ráster no cubre la caja: está dentro de %1,%2,%3,%4</translation>
    </message>
    <message>
        <source>the raster covers only %1,%2,%3,%4 of the box, and the water ends there</source>
        <translation>el ráster solo cubre %1,%2,%3,%4 de la caja, y ahí termina el agua</translation>
    </message>
    <message>
        <source>the raster has no data here</source>
        <translation>el ráster no tiene datos aquí</translation>
    </message>
    <message>
        <source>the raster has no water at the level %1: its values here run from %2 to %3; give the water&apos;s height with --level or, if they are depths, name the file with --depth too</source>
        <translation>el ráster no tiene agua al nivel %1: sus valores aquí van de %2 a %3; dé la altura del agua con --level o, si son profundidades, indique el archivo también con --depth</translation>
    </message>
    <message>
        <source>a raster has no polygons for --land or --feature; --level sets its shore, and --at picks a body of water</source>
        <translation>un ráster no tiene polígonos para --land ni --feature; --level fija su orilla, y --at elige un cuerpo de agua</translation>
    </message>
    <message>
        <source>the rows from here on are no part of the airfoil, and were passed over</source>
        <translation>las filas de aquí en adelante no son parte del perfil alar, y se pasaron por alto</translation>
    </message>
    <message>
        <source>no letter or header tells longitude from latitude, so longitude was taken to come first; --columns 2,1 says otherwise</source>
        <translation>ninguna letra ni encabezado distingue la longitud de la latitud, así que se supuso que la longitud va primero; --columns 2,1 indica lo contrario</translation>
    </message>
    <message>
        <source>the archive holds more than the limit of %1 files; unpack the one that you need</source>
        <translation>el archivo comprimido pasa del límite de %1 archivos; extraiga el que necesite</translation>
    </message>
    <message>
        <source>this is no zip archive, or it is empty or cut short; fetch it again</source>
        <translation>esto no es un archivo zip, o está vacío o truncado; obténgalo de nuevo</translation>
    </message>
    <message>
        <source>the archive unpacks to more than the limit of %1 MiB for its size; if that is right, unpack it yourself</source>
        <translation>el archivo comprimido se expande a más del límite de %1 MiB para su tamaño; si es correcto, extráigalo usted</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be unpacked: the archive is damaged, has a password, or is packed in an unusual way; unpack it yourself</source>
        <translation>no se puede extraer &quot;%1&quot;: el archivo comprimido está dañado, tiene contraseña o usa una compresión inusual; extráigalo usted</translation>
    </message>
    <message>
        <source>lines were joined at %1 more places</source>
        <translation>se unieron líneas en %1 lugares más</translation>
    </message>
    <message>
        <source>the line is open; it was closed straight from %1 to %2, a gap of %3</source>
        <translation>la línea está abierta; se cerró en recta de %1 a %2, un hueco de %3</translation>
    </message>
    <message>
        <source>open lines were joined straight from %1 to %2, a gap of %3</source>
        <translation>se unieron líneas abiertas en recta de %1 a %2, un hueco de %3</translation>
    </message>
    <message>
        <source>the lines do not close: the gap of %1 between %2 and %3 is too wide to join; draw a line across it</source>
        <translation>las líneas no cierran: el hueco de %1 entre %2 y %3 es demasiado ancho para unirlo; dibuje una línea que lo cruce</translation>
    </message>
    <message>
        <source>lines were joined or closed at %1 more places</source>
        <translation>se unieron o cerraron líneas en %1 lugares más</translation>
    </message>
    <message>
        <source>of the file&apos;s %1 polygons the largest, number %2, was taken; --feature picks another, and --feature all unites them</source>
        <translation>de los %1 polígonos del archivo se tomó el mayor, el número %2; --feature elige otro, y --feature all los une</translation>
    </message>
    <message>
        <source>of the file&apos;s %1 polygons the largest, number %2 (%3), was taken; --feature picks another, and --feature all unites them</source>
        <translation>de los %1 polígonos del archivo se tomó el mayor, el número %2 (%3); --feature elige otro, y --feature all los une</translation>
    </message>
    <message>
        <source>none of the file&apos;s polygons encloses anything</source>
        <translation>ningún polígono del archivo encierra nada</translation>
    </message>
    <message>
        <source>the polygons make %1 pieces that share no edge; the largest was taken, and the next lies at %2</source>
        <translation>los polígonos forman %1 partes sin arista común; se tomó la mayor, y la siguiente está en %2</translation>
    </message>
    <message>
        <source>the first row should be a count of points and a flag, such as 17,0; for plain rows of x and y, end the name with .txt</source>
        <translation>la primera fila debe ser un número de puntos y un indicador, como 17,0; para filas simples de x e y, termine el nombre en .txt</translation>
    </message>
    <message>
        <source>the count here is %1, but %2 coastlines follow; the file may have been cut short</source>
        <translation>aquí se anuncian %1, pero siguen %2 líneas de costa; quizá el archivo esté truncado</translation>
    </message>
    <message>
        <source>this is only a part of a Shapefile; name the .shp file beside it</source>
        <translation>esto es solo una parte de un Shapefile; indique el archivo .shp que lo acompaña</translation>
    </message>
    <message>
        <source>this drawing is binary; save it from your CAD program as ASCII DXF</source>
        <translation>este dibujo es binario; guárdelo desde su programa de CAD como DXF ASCII</translation>
    </message>
    <message>
        <source>this is a model in three dimensions; save a plane section of it as DXF</source>
        <translation>este es un modelo tridimensional; guarde una sección plana como DXF</translation>
    </message>
    <message>
        <source>this GIS format is not read; save the layer as a GeoPackage, in QGIS or with &quot;ogr2ogr outline.gpkg FILE&quot;</source>
        <translation>este formato de SIG no se lee; guarde la capa como GeoPackage, en QGIS o con &quot;ogr2ogr outline.gpkg ARCHIVO&quot;</translation>
    </message>
    <message>
        <source>this is a GIS project, which only points to its layers; export the layer with the outline as a GeoPackage</source>
        <translation>este es un proyecto de SIG, que solo apunta a sus capas; exporte la capa del perfil como GeoPackage</translation>
    </message>
    <message>
        <source>this is a workbook; save the sheet as CSV</source>
        <translation>esto es un libro de hojas de cálculo; guarde la hoja como CSV</translation>
    </message>
    <message>
        <source>of archives only .zip and .kmz are read; unpack this one first</source>
        <translation>de los archivos comprimidos solo se leen .zip y .kmz; extraiga antes este</translation>
    </message>
    <message>
        <source>this is a printed page; save the outline in it as DXF, for instance with Inkscape</source>
        <translation>esto es una página para imprimir; guarde su perfil como DXF, por ejemplo con Inkscape</translation>
    </message>
    <message>
        <source>this is a Surfer grid of heights, not a grid of nodes; give it to --bed</source>
        <translation>esta es una malla de alturas de Surfer, no una de nodos; désela a --bed</translation>
    </message>
    <message>
        <source>this is a Delft3D file of splines or lines; to take its points as an outline, copy it to a name that ends with .ldb</source>
        <translation>este es un archivo de splines o líneas de Delft3D; para tomar sus puntos como perfil, cópielo a un nombre terminado en .ldb</translation>
    </message>
    <message>
        <source>lines overshoot by %1 at %2; they were cut there and joined</source>
        <translation>unas líneas se pasan por %1 en %2; se cortaron ahí y se unieron</translation>
    </message>
    <message>
        <source>lines miss each other by %1 at %2; they were joined</source>
        <translation>unas líneas no se tocan por %1 en %2; se unieron</translation>
    </message>
    <message>
        <source>the archive holds no Shapefile, GeoPackage, KML, GeoJSON or DXF file; unpack it, and open the file that has the outline</source>
        <translation>el archivo comprimido no contiene ningún Shapefile, GeoPackage, KML, GeoJSON ni DXF; extráigalo, y abra el archivo que tiene el perfil</translation>
    </message>
    <message>
        <source>the numbers from &quot;%1&quot; on make no whole points; write each as longitude,latitude</source>
        <translation>los números desde &quot;%1&quot; no forman puntos completos; escriba cada uno como longitud,latitud</translation>
    </message>
    <message>
        <source>a cambered NACA section needs the camber&apos;s place as its second digit, from 1 to 9</source>
        <translation>un perfil NACA con curvatura necesita la posición de esta como segundo dígito, de 1 a 9</translation>
    </message>
    <message>
        <source>in a NACA section of five digits the second and third are 10 to 50, or 21 to 51 for reflex; a 6-series section needs its table</source>
        <translation>en un perfil NACA de cinco dígitos, el segundo y el tercero van de 10 a 50, o de 21 a 51 si es réflex; uno de la serie 6 necesita su tabla</translation>
    </message>
    <message>
        <source>a NACA section has four or five digits, as in naca:2412 or naca:23012</source>
        <translation>un perfil NACA tiene cuatro o cinco dígitos, como naca:2412 o naca:23012</translation>
    </message>
    <message>
        <source>the last two digits of a NACA section are its thickness, and cannot be 00</source>
        <translation>los dos últimos dígitos de un perfil NACA son su espesor, y no pueden ser 00</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no longitude and latitude like those of the other rows</source>
        <translation>&quot;%1&quot; no es una longitud y latitud como las de las otras filas</translation>
    </message>
    <message>
        <source>the outline lies in the x-z plane; its z is taken as y</source>
        <translation>el perfil está en el plano x-z; su z se toma como y</translation>
    </message>
    <message>
        <source>the outline lies in the y-z plane; its y and z are taken as x and y</source>
        <translation>el perfil está en el plano y-z; su y y su z se toman como x e y</translation>
    </message>
    <message>
        <source>the box from %1,%2 to %3,%4 encloses nothing; give its west, south, east and north, in that order</source>
        <translation>la caja de %1,%2 a %3,%4 no encierra nada; dé su oeste, sur, este y norte, en ese orden</translation>
    </message>
    <message>
        <source>the file is in longitude and latitude, so the box must be too, and %1,%2,%3,%4 is not</source>
        <translation>el archivo viene en longitud y latitud, así que la caja también debe venir así, y %1,%2,%3,%4 no lo hace</translation>
    </message>
    <message>
        <source>from %1 eastwards to %2 is more than half the Earth; give the box&apos;s west, south, east and north, in that order</source>
        <translation>de %1 hacia el este hasta %2 hay más de media Tierra; dé el oeste, sur, este y norte de la caja, en ese orden</translation>
    </message>
    <message>
        <source>there is no water in the box; check its order, which is west, south, east, north, and whether the polygons are water or --land</source>
        <translation>no hay agua en la caja; revise su orden, que es oeste, sur, este, norte, y si los polígonos son agua o tierra, con --land</translation>
    </message>
    <message>
        <source>there is no water at %1,%2; give --at a point that is well off the shore</source>
        <translation>no hay agua en %1,%2; dé a --at un punto bien alejado de la orilla</translation>
    </message>
    <message>
        <source>%1 more lines in the box were mended</source>
        <translation>se repararon %1 líneas más en la caja</translation>
    </message>
    <message>
        <source>an open coastline does not say on which side the water is; name a point on the water with --at</source>
        <translation>una línea de costa abierta no dice de qué lado está el agua; indique un punto del agua con --at</translation>
    </message>
    <message>
        <source>of %1 bodies of water the largest was taken; --at picks another</source>
        <translation>de %1 cuerpos de agua se tomó el mayor; --at elige otro</translation>
    </message>
    <message>
        <source>--land needs --box W,S,E,N, in which the rest is water</source>
        <translation>--land necesita --box W,S,E,N, en la que el resto es agua</translation>
    </message>
    <message>
        <source>there is no water in the box; give its west, south, east and north in the file&apos;s coordinates, which lie within %1,%2,%3,%4</source>
        <translation>no hay agua en la caja; dé su oeste, sur, este y norte en las coordenadas del archivo, que están dentro de %1,%2,%3,%4</translation>
    </message>
    <message>
        <source>none of the file&apos;s land lies in the box, so all of it is water; check that the box is in the file&apos;s coordinates</source>
        <translation>nada de la tierra del archivo cae en la caja, así que toda es agua; compruebe que la caja está en las coordenadas del archivo</translation>
    </message>
    <message>
        <source>the wall passes %1 chords from the outline at %2, which has detail there that this grid cannot follow</source>
        <translation>la pared pasa a %1 cuerdas del perfil en %2, donde hay detalle que esta malla no puede seguir</translation>
    </message>
    <message>
        <source>no grid of this size was found round this outline; use more cells, or a thinner first cell</source>
        <translation>no se halló una malla de este tamaño en torno a este perfil; use más celdas, o una primera celda más delgada</translation>
    </message>
    <message>
        <source>the grid lies outside the outline, so the islands inside it play no part</source>
        <translation>la malla queda fuera del perfil, así que las islas de su interior no intervienen</translation>
    </message>
    <message>
        <source>the airfoil&apos;s surfaces cross by %1 chords at %2, and were moved apart</source>
        <translation>las superficies del perfil alar se cruzan por %1 cuerdas en %2, y se separaron</translation>
    </message>
    <message>
        <source>a grid round a body needs at least %1x%2 nodes, not %3x%4</source>
        <translation>una malla en torno a un cuerpo necesita al menos %1x%2 nodos, no %3x%4</translation>
    </message>
    <message>
        <source>--far-field must be from %1 to %2 chords, not %3</source>
        <translation>--far-field debe estar entre %1 y %2 cuerdas, no %3</translation>
    </message>
    <message>
        <source>the first cell would be %1 chords high, but must be from %2 to half the far field; check --reynolds and --y-plus, or --first-cell</source>
        <translation>la primera celda mediría %1 cuerdas de alto, pero debe estar entre %2 y la mitad del campo lejano; revise --reynolds y --y-plus, o --first-cell</translation>
    </message>
    <message>
        <source>the layers have a growth of %1, and above %2 a solver loses accuracy; use more cells (--size %3x%4)</source>
        <translation>las capas tienen un crecimiento de %1, y por encima de %2 el cálculo pierde exactitud; use más celdas (--size %3x%4)</translation>
    </message>
    <message>
        <source>the wake&apos;s cells have a growth of %1, and above %2 a solver loses accuracy; use more cells (--size %3x%4)</source>
        <translation>las celdas de la estela tienen un crecimiento de %1, y por encima de %2 el cálculo pierde exactitud; use más celdas (--size %3x%4)</translation>
    </message>
    <message>
        <source>%1 layers as high as the first cell would pass the far field, so they are thinner</source>
        <translation>%1 capas tan altas como la primera celda rebasarían el campo lejano, así que son más delgadas</translation>
    </message>
    <message>
        <source>point %1 of the airfoil, %2, lies far from all the others; correct it or take it out</source>
        <translation>el punto %1 del perfil alar, %2, está lejos de todos los demás; corríjalo o quítelo</translation>
    </message>
    <message>
        <source>this is no whole airfoil: it has only one surface, from %1 to %2</source>
        <translation>esto no es un perfil alar completo: solo tiene una superficie, de %1 a %2</translation>
    </message>
    <message>
        <source>this is no whole airfoil: one surface stops at %1, well short of where the other ends, at %2</source>
        <translation>esto no es un perfil alar completo: una superficie termina en %1, mucho antes que la otra, en %2</translation>
    </message>
    <message>
        <source>the lattice needs an array of %1 by %2 nodes, and the limit is %3; ask for fewer cells</source>
        <translation>la retícula necesita un arreglo de %1 por %2 nodos, y el límite es %3; pida menos celdas</translation>
    </message>
    <message>
        <source>islands smaller than a cell are left out: %1, the largest at %2</source>
        <translation>se omiten las islas menores que una celda: %1, la mayor en %2</translation>
    </message>
    <message>
        <source>inlets narrower than half a cell are left out: %1, the longest at %2</source>
        <translation>se omiten las entradas más estrechas que media celda: %1, la más larga en %2</translation>
    </message>
    <message>
        <source>the islands cover all the water</source>
        <translation>las islas cubren toda el agua</translation>
    </message>
    <message>
        <source>smaller cells may untangle the grid; try %1</source>
        <translation>unas celdas más pequeñas podrían desenredar la malla; pruebe %1</translation>
    </message>
    <message>
        <source>try more cells (--cells), a simpler contour (--simplify), corners of your own (--corners) or a grid that turns more corners (--layout lattice)</source>
        <translation>pruebe con más celdas (--cells), un contorno más simple (--simplify), esquinas propias (--corners) o una malla con más esquinas (--layout lattice)</translation>
    </message>
    <message>
        <source>the misfit is %1% of the region&apos;s area, most of all near %2, and smoothing alone changes %3%; smooth less (--tension) or not at all (--smooth none)</source>
        <translation>el desajuste es el %1% del área de la región, sobre todo cerca de %2, y el suavizado por sí solo cambia el %3%; suavice menos (--tension) o nada (--smooth none)</translation>
    </message>
    <message>
        <source>the misfit is %1% of the region&apos;s area, most of all near %2; a grid that turns more corners (--layout lattice) or more cells (%3) would follow the shore better</source>
        <translation>el desajuste es el %1% del área de la región, sobre todo cerca de %2; una malla con más esquinas (--layout lattice) o más celdas (%3) seguiría mejor la orilla</translation>
    </message>
    <message>
        <source>the misfit is %1% of the region&apos;s area, most of all near %2; smaller cells (%3) would follow the shore better</source>
        <translation>el desajuste es el %1% del área de la región, sobre todo cerca de %2; unas celdas más pequeñas (%3) seguirían mejor la orilla</translation>
    </message>
    <message>
        <source>the wet cells are %1 pieces that share no edge, and one is cut off at %2; change the mask, or mesh the water&apos;s outline with --layout lattice</source>
        <translation>las celdas húmedas forman %1 partes sin arista común, y una queda aislada en %2; cambie la máscara, o malle el perfil del agua con --layout lattice</translation>
    </message>
    <message>
        <source>two parts of the grid overlap at %1, by less than half a cell; move them apart, or mesh the water&apos;s outline with --layout lattice</source>
        <translation>dos partes de la malla se traslapan en %1, por menos de media celda; sepárelas, o malle el perfil del agua con --layout lattice</translation>
    </message>
    <message>
        <source>the wet cells have left the given grid&apos;s outline, most of all near %1; keep the boundary nodes in place to avoid it (--boundary fixed)</source>
        <translation>las celdas húmedas se apartaron del perfil de la malla dada, sobre todo cerca de %1; para evitarlo, deje fijos los nodos de la frontera (--boundary fixed)</translation>
    </message>
    <message>
        <source>the worst angle has a sine of %1, below %2, at %3; optimizing the grid may improve it</source>
        <translation>el peor ángulo tiene un seno de %1, menor que %2, en %3; optimizar la malla podría mejorarlo</translation>
    </message>
    <message>
        <source>the worst angle has a sine of %1, below %2, at %3; to get a better one, mesh the water&apos;s outline with --layout lattice</source>
        <translation>el peor ángulo tiene un seno de %1, menor que %2, en %3; para mejorarlo, malle el perfil del agua con --layout lattice</translation>
    </message>
    <message>
        <source>%1 wet cells, or %2%, lie on land, most thickly near %3; try %4</source>
        <translation>%1 celdas húmedas, el %2%, caen en tierra, sobre todo cerca de %3; pruebe %4</translation>
    </message>
    <message>
        <source>the wet cells are %1 pieces that share no edge, and one is cut off at %2; try %3</source>
        <translation>las celdas húmedas forman %1 partes sin arista común, y una queda aislada en %2; pruebe %3</translation>
    </message>
    <message>
        <source>the worst angle has a sine of %1, below %2, at %3; try %4</source>
        <translation>el peor ángulo tiene un seno de %1, menor que %2, en %3; pruebe %4</translation>
    </message>
    <message>
        <source>%1% of the cells are over %2 times longer than wide, and up to %3 times at %4; try %5</source>
        <translation>el %1% de las celdas son más de %2 veces más largas que anchas, y hasta %3 veces en %4; pruebe %5</translation>
    </message>
    <message>
        <source>in %1% of the pairs of neighbours one cell is over %2 times as wide as the other, and up to %3 times at %4; try %5</source>
        <translation>en el %1% de los pares de vecinas una celda es más de %2 veces tan ancha como la otra, y hasta %3 veces en %4; pruebe %5</translation>
    </message>
    <message>
        <source>no cell is wet, as every centre is on an island or masked</source>
        <translation>ninguna celda es húmeda, pues todos los centros están en una isla o enmascarados</translation>
    </message>
    <message>
        <source>this grid fills the inside of an airfoil; for the flow, put one round it (--layout airfoil)</source>
        <translation>esta malla llena el interior de un perfil alar; para el flujo, ponga una alrededor (--layout airfoil)</translation>
    </message>
    <message>
        <source>there is no cut to join: nowhere does the boundary run back along itself, node on node</source>
        <translation>no hay corte que unir: en ninguna parte vuelve la frontera sobre sí misma, nodo sobre nodo</translation>
    </message>
    <message>
        <source>this output would replace %1, which the grid is made from; give it another name</source>
        <translation>esta salida reemplazaría %1, del que se hace la malla; dele otro nombre</translation>
    </message>
    <message>
        <source>cells of %1 would number %2, and the limit is %3; give a larger --cell-size, in the input&apos;s unit or in metres for degrees</source>
        <translation>con celdas de %1 habría %2, y el límite es %3; dé un --cell-size mayor, en la unidad de la entrada o en metros si son grados</translation>
    </message>
    <message>
        <source>a cell of %1 is larger than the whole water, whose area is %2; give a smaller --cell-size, in the input&apos;s unit or in metres for degrees</source>
        <translation>una celda de %1 es mayor que toda el agua, cuya área es %2; dé un --cell-size menor, en la unidad de la entrada o en metros si son grados</translation>
    </message>
    <message>
        <source>the water&apos;s arms do not fit side by side in one array, so the rim follows the shore in steps; more cells may cure that</source>
        <translation>los brazos del agua no caben lado a lado en un arreglo, así que el borde sigue la orilla en escalones; más celdas podrían remediarlo</translation>
    </message>
    <message>
        <source>--%1 must be above 0, not %2</source>
        <translation>--%1 debe ser mayor que 0, no %2</translation>
    </message>
    <message>
        <source>--layout %1 cannot honour --%2; leave it out, or use --layout %3</source>
        <translation>--layout %1 no admite --%2; omítalo, o use --layout %3</translation>
    </message>
    <message>
        <source>--refine needs a radius above 0 and a factor from 1 to %1, not %2 and %3</source>
        <translation>--refine necesita un radio mayor que 0 y un factor de 1 a %1, no %2 y %3</translation>
    </message>
    <message>
        <source>--bed and --depth both give the bed; give only one</source>
        <translation>tanto --bed como --depth dan el fondo; dé solo uno</translation>
    </message>
    <message>
        <source>--rx0 must be above 0 and at most 1, not %1</source>
        <translation>--rx0 debe ser mayor que 0 y a lo sumo 1, no %1</translation>
    </message>
    <message>
        <source>Delft3D polyline</source>
        <translation>Polilínea de Delft3D</translation>
    </message>
    <message>
        <source>Surfer boundary</source>
        <translation>Frontera de Surfer</translation>
    </message>
    <message>
        <source>SMS coastline</source>
        <translation>Línea de costa de SMS</translation>
    </message>
    <message>
        <source>Shapefile, zipped or not</source>
        <translation>Shapefile, comprimido o no</translation>
    </message>
    <message>
        <source>Raster of heights</source>
        <translation>Ráster de alturas</translation>
    </message>
    <message>
        <source>Plot3D in two dimensions</source>
        <translation>Plot3D en dos dimensiones</translation>
    </message>
    <message>
        <source>Plot3D one cell thick</source>
        <translation>Plot3D de una celda de espesor</translation>
    </message>
    <message>
        <source>Binary Plot3D</source>
        <translation>Plot3D binario</translation>
    </message>
    <message>
        <source>VTK multiblock</source>
        <translation>VTK multibloque</translation>
    </message>
    <message>
        <source>CGNS, unstructured</source>
        <translation>CGNS no estructurado</translation>
    </message>
    <message>
        <source>D-Flow FM network in UGRID</source>
        <translation>Red de D-Flow FM en UGRID</translation>
    </message>
    <message>
        <source>SCHISM grid</source>
        <translation>Malla de SCHISM</translation>
    </message>
    <message>
        <source>SWAN grid</source>
        <translation>Malla de SWAN</translation>
    </message>
    <message>
        <source>Start, strong</source>
        <translation>Inicio, fuerte</translation>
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
        <source>End, strong</source>
        <translation>Final, fuerte</translation>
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
        <source>Strength</source>
        <translation>Intensidad</translation>
    </message>
    <message>
        <source>Positive clusters nodes at the start of the side, negative at its end</source>
        <translation>Un valor positivo concentra los nodos al inicio del lado; uno negativo, al final</translation>
    </message>
    <message>
        <source>Quadratic</source>
        <translation>Cuadrática</translation>
    </message>
    <message>
        <source>Nodes before</source>
        <translation>Nodos antes</translation>
    </message>
    <message>
        <source>The share of the nodes that come before the joint</source>
        <translation>La fracción de los nodos que queda antes de la unión</translation>
    </message>
    <message>
        <source>Length before</source>
        <translation>Longitud antes</translation>
    </message>
    <message>
        <source>The share of the length that comes before the joint</source>
        <translation>La fracción de la longitud que queda antes de la unión</translation>
    </message>
    <message>
        <source>Step there</source>
        <translation>Paso allí</translation>
    </message>
    <message>
        <source>The step at the joint, relative to an even step</source>
        <translation>El paso en la unión, respecto de un paso uniforme</translation>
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
        <source>Geometric</source>
        <translation>Geométrica</translation>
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
        <source>Tanh</source>
        <translation>Tanh</translation>
    </message>
    <message>
        <source>First step</source>
        <translation>Primer paso</translation>
    </message>
    <message>
        <source>The length of the first step</source>
        <translation>La longitud del primer paso</translation>
    </message>
    <message>
        <source>Last step</source>
        <translation>Último paso</translation>
    </message>
    <message>
        <source>The length of the last step</source>
        <translation>La longitud del último paso</translation>
    </message>
    <message>
        <source>Curvature</source>
        <translation>Curvatura</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Proporción</translation>
    </message>
    <message>
        <source>The share of the nodes that go where the side turns</source>
        <translation>La fracción de los nodos que va adonde el lado gira</translation>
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
        <source>the polygon has no vertices</source>
        <translation>el polígono no tiene vértices</translation>
    </message>
    <message>
        <source>there is no curve to measure</source>
        <translation>no hay curva que medir</translation>
    </message>
    <message>
        <source>the contour has %1 vertices, but %2 places and %3 tangents</source>
        <translation>el contorno tiene %1 vértices, pero %2 posiciones y %3 tangentes</translation>
    </message>
    <message>
        <source>vertex %1 of the contour has a number that cannot be used</source>
        <translation>el vértice %1 del contorno tiene un número que no se puede usar</translation>
    </message>
    <message>
        <source>there are 4 sides of at most %1 nodes, and no side %2 of %3</source>
        <translation>hay 4 lados de a lo sumo %1 nodos, y ningún lado %2 de %3</translation>
    </message>
    <message>
        <source>ROMS opens only the sides of its array, so %1 cells of water were added between there and &quot;%2&quot;, as deep as the nearest cells</source>
        <translation>ROMS solo abre los lados de su arreglo, así que se añadieron %1 celdas de agua entre ellos y &quot;%2&quot;, tan hondas como las más cercanas</translation>
    </message>
    <message>
        <source>ROMS opens only the sides of its array, and %1 of the %2 edges of &quot;%3&quot; cannot reach one, so they are closed; a river there must enter as a source</source>
        <translation>ROMS solo abre los lados de su arreglo, y %1 de las %2 aristas de &quot;%3&quot; no alcanzan ninguno, así que quedan cerradas; un río debe entrar ahí como fuente</translation>
    </message>
    <message>
        <source>only Gmsh can follow OpenCASCADE&apos;s %1, which is given by its radius; write the shapes out with &quot;gmsh -0 FILE.geo&quot;, and open the .geo_unrolled file that this makes</source>
        <translation>solo Gmsh puede seguir el %1 de OpenCASCADE, que se da por su radio; escriba las formas con &quot;gmsh -0 ARCHIVO.geo&quot;, y abra el archivo .geo_unrolled que resulta</translation>
    </message>
    <message>
        <source>this is an Osmosis polygon, not Triangle&apos;s; keep only its rows of coordinates, in a file whose name ends with .txt</source>
        <translation>este es un polígono de Osmosis, no de Triangle; conserve solo sus filas de coordenadas, en un archivo terminado en .txt</translation>
    </message>
    <message>
        <source>an orthogonal array over this water would have %1 nodes, and the limit is %2; ask for fewer or larger cells</source>
        <translation>un arreglo ortogonal sobre esta agua tendría %1 nodos, y el límite es %2; pida menos celdas o más grandes</translation>
    </message>
    <message>
        <source>the fractions of side %1 must rise from 0 to 1; give them for all four sides or for none</source>
        <translation>las fracciones del lado %1 deben crecer de 0 a 1; delas para los cuatro lados o para ninguno</translation>
    </message>
    <message>
        <source>node (%1, %2) is %3, which is not finite or is too large</source>
        <translation>el nodo (%1, %2) es %3, que no es finito o es demasiado grande</translation>
    </message>
    <message>
        <source>the functional must be one of %1</source>
        <translation>el funcional debe ser uno de %1</translation>
    </message>
    <message>
        <source>a stretch cannot be called &quot;%1&quot;; give it a name that no side and no closed boundary has</source>
        <translation>un tramo no puede llamarse &quot;%1&quot;; dele un nombre que no tenga ningún lado ni frontera cerrada</translation>
    </message>
</context>
<context>
    <name>trama::ui::Backdrop</name>
    <message>
        <source>Reading the underlay</source>
        <translation>Leyendo el mapa base</translation>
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
    <message>
        <source>Fit the Region</source>
        <translation>Ver toda la región</translation>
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
    <message>
        <source>Change Reading Options</source>
        <translation>Cambiar las opciones de lectura</translation>
    </message>
    <message>
        <source>The file was read again. Undo brings back your edits of its outline.</source>
        <translation>El archivo se leyó de nuevo. Deshacer recupera sus cambios del perfil.</translation>
    </message>
    <message>
        <source>Underlay</source>
        <translation>Mapa base</translation>
    </message>
    <message>
        <source>Set Underlay</source>
        <translation>Fijar el mapa base</translation>
    </message>
    <message>
        <source>The underlay lies outside the region. Check the coordinate system of each.</source>
        <translation>El mapa base queda fuera de la región. Revise el sistema de coordenadas de cada uno.</translation>
    </message>
    <message>
        <source>Show the Underlay</source>
        <translation>Mostrar el mapa base</translation>
    </message>
    <message>
        <source>Load a Bed</source>
        <translation>Cargar un fondo</translation>
    </message>
    <message>
        <source>The underlay cannot be shown. %1</source>
        <translation>No se puede mostrar el mapa base. %1</translation>
    </message>
    <message>
        <source>Aegean Sea: Its Coastline, to Cut with a Box</source>
        <translation>Mar Egeo: su costa, para recortarla con una caja</translation>
    </message>
    <message>
        <source>Aegean Sea, with Its Bed</source>
        <translation>Mar Egeo, con su fondo</translation>
    </message>
    <message>
        <source>Havana Bay</source>
        <translation>Bahía de La Habana</translation>
    </message>
    <message>
        <source>Puget Sound</source>
        <translation>Estrecho de Puget</translation>
    </message>
</context>
<context>
    <name>trama::ui::Form</name>
    <message>
        <source>Side %1</source>
        <translation>Lado %1</translation>
    </message>
    <message>
        <source>Name Side</source>
        <translation>Nombrar el lado</translation>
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
        <source>Working…</source>
        <translation>Calculando…</translation>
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
        <source>The grid is not convex</source>
        <translation>La malla no es convexa</translation>
    </message>
    <message>
        <source>The grid overlaps itself</source>
        <translation>La malla se traslapa consigo misma</translation>
    </message>
    <message>
        <source>A good grid</source>
        <translation>Una buena malla</translation>
    </message>
    <message>
        <source>Convex, but a poor grid</source>
        <translation>Convexa, pero pobre</translation>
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
    <message>
        <source>The manual is not installed. It is the folder docs of Trama&apos;s sources.</source>
        <translation>El manual no está instalado. Es la carpeta docs del código fuente de Trama.</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>Readin&amp;g Options…</source>
        <translation>Opciones de &amp;lectura…</translation>
    </message>
    <message>
        <source>&amp;Underlay…</source>
        <translation>Mapa &amp;base…</translation>
    </message>
    <message>
        <source>Load a &amp;Bed…</source>
        <translation>Cargar un &amp;fondo…</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
</context>
<context>
    <name>trama::ui::Manual</name>
    <message>
        <source>Trama&apos;s Manual</source>
        <translation>Manual de Trama</translation>
    </message>
    <message>
        <source>window.md</source>
        <extracomment>The file name of the window&apos;s page in this language.</extracomment>
        <translation>window.es.md</translation>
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
    <message>
        <source>Making the grid</source>
        <translation>Creando la malla</translation>
    </message>
    <message>
        <source>Finishing the grid</source>
        <translation>Terminando la malla</translation>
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
    <message>
        <source>Up to date, with warnings</source>
        <translation>Al día, con advertencias</translation>
    </message>
    <message>
        <source>Read More in the Manual</source>
        <translation>Leer más en el manual</translation>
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
    <message>
        <source>Show %1 More Warnings</source>
        <translation>Mostrar %1 advertencias más</translation>
    </message>
</context>
<context>
    <name>trama::ui::Workspace</name>
    <message>
        <source>Draw at least three vertices first, or open a file.</source>
        <translation>Dibuje primero al menos tres vértices, o abra un archivo.</translation>
    </message>
    <message>
        <source>Change Layout</source>
        <translation>Cambiar el tipo de malla</translation>
    </message>
</context>
</TS>

DefineConstant[ r = {1.5, Name "radius"} ];
w = 2^3; h = Sqrt(w * 2) % 5; // metres
Point(1) = {0, 0, 0, lc}; Point(2) = {w, 0, 0}; Point(3) = {w, h, 0}; Point(newp) = {0, 4e0, 0};
Line(1) = {1, 2}; Spline(2) = {4:2}; Bezier(3) = {4, 1}; sides[] = {1, -2}; sides[2] = 3;
Curve Loop(1) = sides[];
Point(5) = {4, 2, 0}; Point(6) = {4 + r, 2, 0}; Point(7) = {4 - r, 2, 0}; Point(8) = {4, 1, 0};
Circle(4) = {6, 5, 7}; Ellipse(5) = {7, 5, 6, 8}; BSpline(6) = {8, 8, 8, 6, 6}; /* an island */
Line Loop(2) = {4:6:1}; Plane Surface(1) = {1, 2};
Physical Curve("shore") = {1:3};

"""Draws the work given on standard input with OpenCV, and prints the fastest time."""

import json
import sys
import time

import cv2
import numpy

work = json.load(sys.stdin)
shapes = work["shapes"]
if work["name"] == "polygons":
    shapes = [[numpy.array(shape, numpy.int32).reshape(-1, 2)] for shape in shapes]
draw = {
    "lines": lambda image, s, color: cv2.line(image, (s[0], s[1]), (s[2], s[3]), color),
    "circles": lambda image, s, color: cv2.circle(image, (s[0], s[1]), s[2], color),
    "polygons": cv2.fillPoly,
    "flood": lambda image, s, color: cv2.floodFill(image, None, (s[0], s[1]), color),
}[work["name"]]

times = []
for _ in range(7):
    start = time.perf_counter()
    image = numpy.zeros((work["height"], work["width"]), numpy.uint8)
    for i, shape in enumerate(shapes):
        draw(image, shape, 1 + i % 15)
    times.append(1000 * (time.perf_counter() - start))
print(json.dumps({"ms": min(times), "covered": cv2.countNonZero(image) / image.size}))

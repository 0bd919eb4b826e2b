"""OpenCV's side of the benchmark. It answers each line of standard input with one line of JSON.

A line with some work gets it ready. An empty line draws that work once, and times it.
"""

import json
import sys
import time

import cv2
import numpy

cv2.setNumThreads(1)
# At this scale a line of text is about as long as in our 5x7 font.
FONT = (cv2.FONT_HERSHEY_SIMPLEX, 0.35)


def calls_for(work, s, color):
    """The functions that draw one shape, each with its arguments after the image."""
    statement, style = work["statement"], work["style"]
    point = (s[0], s[1])
    if statement == "polygon":
        corners = [numpy.array(s, numpy.int32).reshape(-1, 2)]
        fill, outline = (cv2.fillPoly, (corners, color)), (cv2.polylines, (corners, True, color))
        return {"fill": [fill], "outline": [outline], "both": [fill, outline]}[style]
    if statement == "line":
        return [(cv2.line, (point, (s[2], s[3]), color))]
    if statement == "circle":
        return [(cv2.circle, (point, s[2], color, cv2.FILLED if style == "fill" else 1))]
    if statement == "ellipse":
        return [(cv2.ellipse, (point, (s[2], s[3]), 0, 0, 360, color))]
    if statement == "text":
        return [(cv2.putText, (work["text"], point, *FONT, color))]
    return [(cv2.floodFill, (None, point, color))]


def prepare(work):
    is_rgb = work["planes"] == 24
    colors = [tuple(c.to_bytes(3, "big")) if is_rgb else c for c in work["colors"]]
    calls = [call for s, c in zip(work["shapes"], colors) for call in calls_for(work, s, c)]
    return (work["height"], work["width"], 3 if is_rgb else 1), calls


def draw(size, calls):
    start = time.perf_counter()
    image = numpy.zeros(size, numpy.uint8)
    for function, arguments in calls:
        function(image, *arguments)
    ms = 1000 * (time.perf_counter() - start)
    return {"ms": ms, "covered": float(image.any(axis=2).mean())}


for request in sys.stdin:
    if request.strip():
        prepared = prepare(json.loads(request))
    print(json.dumps(draw(*prepared)), flush=True)

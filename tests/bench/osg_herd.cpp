// The herd in OpenSceneGraph: 400 copies of a model on a 4 m grid. Prints the median frame in ms.
#include <osg/MatrixTransform>
#include <osgDB/ReadFile>
#include <osgUtil/Optimizer>
#include <osgViewer/Viewer>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <vector>

int main(int argc, char** argv) {
    const osg::ref_ptr<osgDB::Options> y_up = new osgDB::Options("noRotation");
    const osg::ref_ptr<osg::Node> model =
        argc == 2 ? osgDB::readRefNodeFile(argv[1], y_up) : nullptr;
    if (!model) return 2;
    using osgUtil::Optimizer;
    Optimizer().optimize(model, Optimizer::INDEX_MESH | Optimizer::VERTEX_POSTTRANSFORM |
                                    Optimizer::VERTEX_PRETRANSFORM);

    const osg::ref_ptr<osg::Group> herd = new osg::Group;
    for (int row = 0; row < 20; ++row) {
        for (int column = 0; column < 20; ++column) {
            auto* copy = new osg::MatrixTransform(
                osg::Matrix::translate(4.0 * column - 38, 0.0, -4.0 * row));
            copy->addChild(model);
            herd->addChild(copy);
        }
    }

    osgViewer::Viewer viewer;
    viewer.setThreadingModel(osgViewer::Viewer::SingleThreaded);
    viewer.setReleaseContextAtEndOfFrameHint(false);
    viewer.setUpViewInWindow(0, 0, 1280, 720);
    viewer.setSceneData(herd);
    viewer.getCamera()->setProjectionMatrixAsPerspective(55, 1280.0 / 720, 0.1, 500);
    viewer.getCamera()->setViewMatrixAsLookAt({0, 6, 10}, {0, 0, -20}, {0, 1, 0});
    viewer.realize();

    std::vector<double> times;
    for (int frame = 0; frame < 31; ++frame) {
        const auto start = std::chrono::steady_clock::now();
        viewer.frame();
        glFinish();
        times.push_back(
            std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
                .count());
    }
    std::sort(times.begin(), times.end());
    std::printf("%.2f\n", times[times.size() / 2]);
}
